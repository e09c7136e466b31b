import { runOf } from '$lib/algorithms/kotov/run';
import { lessons, messagesOf } from '$lib/marking/mistakes';
import { generateProblem, problemWithTraps } from '$lib/marking/problems';
import { textOf } from '$lib/messages/message';
import { onTable1 } from '$lib/network/examples';
import { readdirSync, readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import { describe, expect, test } from 'vitest';
import { mistaken } from '../../learners';
import { sit } from './sitting';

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
  expect(textOf(fault.fact)).toBe('G₁ lacks 2 arcs of at least 28, one of them in row 3.');
  expect(fault.place).toMatchObject({ on: 2, row: 2 });
});

test.each(Object.values(lessons))('the lesson at %s exists', (address) => {
  const [name, anchor] = address.split('#');
  const file = readdirSync('content').find((other) => other.slice(3) === `${name}.md`);
  const headings = readFileSync(`content/${file}`, 'utf8').match(/(?<=^#+ ).+/gm);
  expect([undefined, ...headings.map((heading) => slug(heading))]).toContain(anchor);
});
