import { historyOf, reduce } from '$lib/playground/document/history';
import { presetDocument, presets } from '$lib/playground/presets';
import { expect, test } from 'vitest';

const doc = presetDocument(presets[0]);
const typed = (...steps) =>
  steps.reduce(
    (history, [text, at]) =>
      reduce(history, { kind: 'type', text, replacesAll: false, id: '' }, at),
    historyOf(doc)
  );
const undone = (history) => reduce(history, { kind: 'undo' }, 0).doc;
const erased = doc.text.slice(0, -1);

test('a number that is erased and typed anew at once is undone in one step', () => {
  expect(undone(typed([erased, 0], [`${erased}7`, 300])).text).toBe(doc.text);
  expect(undone(typed([erased, 0], [`${erased}7`, 5000])).text).toBe(erased);
});

test('undo leaves the rule as it is', () => {
  const history = reduce(typed([erased, 0]), { kind: 'set', fields: { rule: 'simple' } }, 1);
  expect(undone(history)).toMatchObject({ text: doc.text, rule: 'simple' });
});
