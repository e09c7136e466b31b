import { Progress } from '$lib/course/progress.svelte';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

test('a reset is undone whole, with what another tab had stored and what was answered since', () => {
  const items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key),
    setItem: items.set.bind(items)
  });
  const [one, other] = [new Progress(), new Progress()];
  const stored = () => JSON.parse([...items.values()][0]).answered.sort();
  one.add('a', '1');
  other.add('b', '2');
  one.reset();
  expect(stored()).toEqual([]);
  one.add('c', '3');
  one.undoReset();
  expect(stored()).toEqual(['a/1', 'b/2', 'c/3']);
});
