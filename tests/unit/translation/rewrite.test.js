import { mark, marked, msg } from '$lib/messages/message';
import * as translated from '$lib/messages/translated';
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { messagesIn } from '../../../src/translation/extract.js';
import { rewrite } from '../../../src/translation/rewrite.js';

const idsIn = (source, file) => messagesIn(source, file).map(({ id }) => id);

test.each([
  [
    'msg`From ${v.from} to ${v.to}, and back to ${v.from}`',
    'From {from} to {to}, and back to {from}'
  ],
  [
    "msg`${counted(arcs.length, 'entry', 'entries')}`",
    '{arcs, plural, one {# entry} other {# entries}}'
  ],
  [
    "msg`It is ${isOpen ? 'open' : 'closed'}`",
    'It is {isOpen, select, true {open} other {closed}}'
  ],
  ["marked`The ${mark('route', 'best route')} is {1}`", "The <route>best route</route> is '{'1'}'"],
  ["msg`Kotov's ${grouped(size)}`", "Kotov''s {size, number}"]
])('%s is one sentence', (source, id) => expect(idsIn(source, 'a.ts')).toEqual([id]));

test('markup gives whole sentences, and the attributes that a person reads', () => {
  const source = `<p class="two words" title="A hint">
    Open <a href="/x">the {name} lesson</a>
    again.</p><code>not this</code><b translate="no">Nor this</b><Menu text="Share" align="end" />`;
  expect(idsIn(source, 'a.svelte')).toEqual([
    'A hint',
    'Open <a>the {name} lesson</a> again.',
    'Share'
  ]);
});

function evaluated(source, translation, values) {
  const code = rewrite(`(${source})`, 'a.ts', () => translation).replace(/^import .*?;/, '');
  const scope = { __translated: translated, mark, marked, msg, ...values };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

test('a translation may reorder its values, and a name stays text', () =>
  expect(evaluated('msg`${from} to ${to}`', '{to} ← {from}', { from: '{to}', to: '<b>#' })).toBe(
    '<b># ← {to}'
  ));

test('a value is computed only in the branch that is taken', () =>
  expect(
    evaluated(
      "msg`${route ? `by ${route.name}` : 'no route'}`",
      '{ifRoute, select, true {по {route}} other {нет}}',
      { route: undefined }
    )
  ).toBe('нет'));

test('a coloured term may be declined, and keeps its colour', () => {
  const spans = evaluated('marked`to the ${fork}`', 'к <fork>развилке</fork>', {
    fork: mark('f', 'fork')
  });
  expect(spans.filter(({ text }) => text)).toEqual([
    { text: 'к ' },
    { text: 'развилке', role: 'f' }
  ]);
});

test('a translation keeps an element’s attributes, and its own signs stay text', () => {
  const code = rewrite(
    '<p>See <a href={url}>this</a></p>',
    'a.svelte',
    () => "<a>Это</a> '{'1'}' & '<'2"
  );
  expect(code).toBe('<p><a href={url}>Это</a> &#123;1&#125; &#38; &#60;2</p>');
  expect(compile(code, {}).warnings).toEqual([]);
});
