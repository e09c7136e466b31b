import { findCue } from '$lib/algorithms/kotov/by-branch';
import { runOf } from '$lib/algorithms/kotov/run';
import { say } from '$lib/marking/messages';
import { lessons, messagesOf, mistakes } from '$lib/marking/mistakes';
import { predictionAt } from '$lib/marking/predictions';
import { generateProblem, problemWithTraps } from '$lib/marking/problems';
import { textOf } from '$lib/messages/message';
import { onTable1 } from '$lib/network/examples';
import { describe, expect, test } from 'vitest';
import { mistaken } from '../../learners';
import { sectionsOf, sourceOf } from '../course/lesson-files';
import { sit, transcriptAfter } from './sitting';

const runFor = ({ seed, level }) => runOf(generateProblem(seed, level));
const runs = [...Array(200).keys()].flatMap((seed) =>
  [1, 2, 3].map((level) => runFor({ seed, level }))
);

describe.each(Object.entries(mistaken))('a learner whose one fault is %s', (mistake, rules) => {
  test('has it named, alone or as one of two, for at least 95% of first errors', () => {
    const faults = runs.flatMap((run) => sit(run, rules).fault ?? []);
    const named = faults.filter(({ suspects }) => suspects.includes(mistake));
    expect(faults.length).toBeGreaterThan(30);
    expect(named.length / faults.length).toBeGreaterThanOrEqual(0.95);
    expect(faults.every(({ suspects }) => suspects.length === 1 || suspects.length === 2)).toBe(
      true
    );
  });

  test('is caught again by the problem with the same trap', () => {
    for (const level of [1, 2, 3])
      for (const seed of [1, 50, 999_999_999]) {
        const offered = problemWithTraps([mistake], { seed, level });
        expect(offered).not.toEqual({ seed, level });
        expect(sit(runFor(offered), rules).fault, JSON.stringify(offered)).toBeDefined();
      }
  });
});

test('an answer that fits two mistakes gets two questions, and no assertion', () => {
  // In Example 2, 4 → 3 is both the larger maximum and the matrix's largest entry.
  const { fault } = sit(runOf(onTable1(5, 3)), mistaken['matrix-maximum']);
  expect(fault.suspects).toEqual(['larger-maximum', 'matrix-maximum']);
  expect(textOf(messagesOf(fault))).toMatch(/\(30\) is wider .*\. Did you .*\? Or did you .*\?$/);
  expect(fault.place).toMatchObject({ on: [3, 2], row: 4, column: 2 });
});

test('an arc that was left out is pointed at by its row', () => {
  const { fault } = sit(runOf(onTable1(5, 3)), mistaken['reachable-only']);
  expect(textOf(fault.fact)).toBe('G₁ still lacks 2 arcs of 28 or more. One of them is in row 3.');
  expect(fault.place).toMatchObject({ on: 2, row: 2 });
});

test.each(Object.values(lessons))('the lesson at %s exists', (address) => {
  const [name, anchor] = address.split('#');
  expect(Object.keys(sectionsOf(sourceOf(name)))).toContain(anchor ?? '');
});

test('every rule is a whole sentence that needs no link to explain it', () => {
  for (const mistake of Object.keys(mistakes))
    expect(textOf(say.rule({ mistake }))).toMatch(
      /^(A|An|Arcs|Every|Only|The|Two|We|Whatever|Wider) .+\.$/
    );
});

test('a row that is left out is not said to be other than a branch’s last', () => {
  // In Example 2 the only branch is 5 → 2, and row 2 is the one that is missed.
  const moves = ['show', 'show', 'show', [4, 0], 'done'];
  const { fault } = transcriptAfter(runOf(onTable1(5, 3)), moves).open.moves.at(-1);
  expect(textOf(messagesOf(fault))).toBe(
    'Row 2 does have a way out. We look for a way out in every row of the reached set.'
  );
});

test('no rule is cited that the move did not break', () => {
  const [paper, simple] = ['paper', 'simple'].map((rule) => runOf(onTable1(5, 3), rule));
  const suspectsOf = (run, cue, arc) => predictionAt(run, findCue(run, cue)).mark(arc, []).suspects;
  // Row 5 has been reached, though it is not the row in hand.
  expect(suspectsOf(paper, 'reached@1', [4, 0])).toEqual([]);
  expect(suspectsOf(paper, 'expand/5-2@1', [4, 0])).toEqual([]);
  // The simple rule does not look for a way out.
  expect(suspectsOf(simple, 'reached@1', [1, 3])).toEqual([]);
});
