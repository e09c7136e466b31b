import { defineMessages, mark, marked, spansOf, textOf } from '$lib/messages/message';
import { expect, test } from 'vitest';

const fence = mark('reached', 'fence');
const say = defineMessages('test', {
  takesIn: ({ name }) => marked`The ${fence} takes in ${name}.`,
  done: () => 'That is all.',
  untagged: () => `The ${fence} is shut.`
});

test('a sentence colours its own words, and never a name that looks like one', () => {
  expect(spansOf([say.takesIn({ name: 'fence' }), say.done()])).toEqual([
    { text: 'The ' },
    { text: 'fence', role: 'reached' },
    { text: ' takes in fence. That is all.' }
  ]);
});

test('a message is plain data, and is found again by its kind', () => {
  const stored = JSON.parse(JSON.stringify(say.takesIn({ name: 'Mill' })));
  expect([say.takesIn.is(stored), say.done.is(stored)]).toEqual([true, false]);
  expect(textOf(stored)).toBe('The fence takes in Mill.');
});

test('a slip in a catalogue is named', () => {
  expect(() => textOf(say.untagged())).toThrow('needs the tag `marked`');
  expect(() => textOf({ kind: 'test.unknown' })).toThrow('"test.unknown"');
});
