import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lookUp, readCatalogue } from '../../../src/translation/catalogue.js';
import { messagesIn } from '../../../src/translation/extract.js';
import { faultsOf } from '../../../src/translation/faults.js';
import { translations } from '../../../src/translation/languages.js';
import { sourceFiles } from '../../../src/translation/source.js';

const PHRASE = /(^|\s)[A-Za-z][a-z]+,? [a-z]{2,}\b|^[A-Z][a-z]{2,}[.!?…]?$/;

/** A thrown error is for a programmer, and a compared text or a class is for the program. */
const isForProgram = (parents) =>
  /^(NewExpression|BinaryExpression)$/.test(parents.at(-1).type) ||
  parents.some(({ type, name }) => type === 'Attribute' && /^(class|generics)$/.test(name));

const outside = new Set();
const messages = sourceFiles().flatMap((file) =>
  messagesIn(readFileSync(`src/${file}`, 'utf8'), file, (node, parents) => {
    const text = node.data ?? node.quasis?.map(({ value }) => value.cooked).join('0') ?? node.value;
    if (!/^(Text|Literal|TemplateLiteral)$/.test(node.type) || typeof text !== 'string') return;
    if (PHRASE.test(text) && !isForProgram(parents))
      outside.add(`${file}: ${JSON.stringify(text.slice(0, 50))}\n`);
  }).map((message) => ({ file, ...message }))
);

// The snapshot holds code, keys and names of formats. Words for a reader need the tag `msg` instead.
test('no English for a reader stands outside a message', () =>
  expect([...outside].join('')).toMatchFileSnapshot('snapshots/not-messages.txt'));

describe.each(translations)('the catalogue of %s', (language) => {
  const entries = readCatalogue(language);

  test('has every message, with its values, figures and plurals', () => {
    const find = lookUp(entries);
    const faults = messages.flatMap((message) =>
      faultsOf(message, find(message.file, message.id), language).map(
        (fault) => `${message.file}: ${message.id}: ${fault}`
      )
    );
    expect(faults, 'Run `npm run translations`, and fill in what it lists.').toEqual([]);
  });

  test('has nothing that the source has lost', () => {
    const inSource = new Set(messages.map(({ file, id }) => file + id));
    expect(entries.filter(({ file, id }) => !inSource.has(file + id))).toEqual([]);
  });
});

test.each([
  [undefined, 'It has no translation.'],
  [
    '{name}: {count, plural, one {# дуга} other {# дуги}} из 20',
    'The plural of {count} lacks "few", "many".'
  ],
  ['{count} из 20', 'It leaves out {name}.'],
  ['{name}: {count} из 21', 'Its figures are [21], and the English has [20].'],
  ['{name}: {count} из 20 {size}', 'The English has no {size}.'],
  ['{name, number}: {count} из 20', '{name} is a value, and cannot be used as a number.'],
  ['{name: {count} из 20', 'It is not an ICU message: MALFORMED_ARGUMENT.']
])('the translation %j is refused', (translation, fault) => {
  const [message] = messagesIn("msg`${name} has ${counted(count, 'arc')} of 20`", 'a.ts');
  expect(faultsOf(message, translation, 'ru')).toEqual([fault]);
});
