import { runOf } from '$lib/algorithms/kotov/run';
import { tallyOf } from '$lib/marking/transcript';
import { handInFields, readHandIn } from '$lib/practice/hand-in';
import { keepMoves, keptMoves, lastProblem } from '$lib/practice/kept-attempts';
import { exerciseOf } from '$lib/practice/problem-link';
import { afterEach, expect, test, vi } from 'vitest';
import { opened } from '../helpers';
import { transcriptAfter } from '../marking/sitting';

// Handed-in links outlive releases, so this one must go on meaning the same.
const MOVES =
  '4-3,5-2,5-2,hint,done,4-3,3-6,done,5-2,done,5-1,2-5,2-4,2-4,show,5-2-4,5-2-4-6,5-2-4-6-3,done,5-2-4-3,done,n23';
const PROBLEM =
  'from=5&to=3&step=0&v=1&matrix=0,1,16,5,22,9;12,0,22,23,27,3;23,18,0,14,24,29;4,8,30,0,7,25;20,28,2,13,0,17;6,15,26,11,19,0';
const HANDED_IN = `by=Zo%C3%AB%20%26%20co&moves=${MOVES}&${PROBLEM}`;

afterEach(() => vi.unstubAllGlobals());

test('a handed-in link gives its moves, mistakes and hints, and is written back the same', async () => {
  const { state, faults } = await opened(HANDED_IN, readHandIn);
  expect([faults, state.name]).toEqual([[], 'Zoë & co']);
  const work = transcriptAfter(runOf(exerciseOf(state.link)), state.moves);
  expect(work.open).toBeUndefined();
  expect(tallyOf(work)).toEqual({
    steps: 8,
    clean: 3,
    mistakes: 4,
    hints: 1,
    unaskedHints: 0,
    shown: 1
  });
  expect(handInFields(state)).toBe(HANDED_IN);
});

test('a handed-in link that is cut anywhere before its last entry says so', async () => {
  for (let length = 3; length < HANDED_IN.length - 2; length++)
    expect((await opened(HANDED_IN.slice(0, length), readHandIn)).faults).not.toEqual([]);
});

test('a move that cannot be made is named, and those before it are kept', async () => {
  const { state, faults } = await opened(`moves=5-2,5-2,9-1,done&${PROBLEM}`, readHandIn);
  expect(state.moves).toHaveLength(2);
  expect(faults).toEqual(['Move 3, “9-1”, cannot be made, so the replay stops there.']);
});

test('stored attempts of version 1 open, and a new one joins them', () => {
  let stored = '{"version":1,"attempts":[["seed=7&level=2","1-2,hint"],["seed=1&level=1","show"]]}';
  vi.stubGlobal('localStorage', { getItem: () => stored, setItem: (_, text) => (stored = text) });
  expect(lastProblem()).toBe('seed=7&level=2');
  expect(keepMoves('seed=1&level=1', 'show,done')).toBe(true);
  expect(JSON.parse(stored).attempts).toEqual([
    ['seed=1&level=1', 'show,done'],
    ['seed=7&level=2', '1-2,hint']
  ]);
});

test('without storage, moves last for the visit and the caller is told', () => {
  expect(keepMoves('seed=3&level=3', 'hint')).toBe(false);
  expect(keptMoves('seed=3&level=3')).toBe('hint');
});
