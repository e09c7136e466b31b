import { runOf } from '$lib/algorithms/kotov/run';
import { difference } from '$lib/algorithms/kotov/working/notation';
import { Attempt } from '$lib/marking/attempt.svelte';
import { practiceTasks } from '$lib/marking/practice-tasks';
import { attemptAt } from '$lib/marking/predictions';
import { generateProblem } from '$lib/marking/problems';
import { textOf } from '$lib/messages/message';
import { onTable1 } from '$lib/network/examples';
import { signText, writtenIn } from '$lib/timeline/formula';
import { linesOf, stepOfLine } from '$lib/timeline/working';
import { spokenLine } from '$lib/views/working/spoken';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce, check, cursorsOf, matrixOf, problems, runsFor } from '../helpers';
import { sit } from '../marking/sitting';

const script = {
  sign: signText,
  letter: ({ letter, mark = '', index = '' }) =>
    letter + mark + (index.map?.((end) => end + 1).join('') ?? index),
  number: String,
  unit: (unit) => ` ${unit}`,
  vertex: (vertex) => vertex + 1,
  arrow: (capacity) => ` -${capacity}→ `
};
const textIn = ({ formula, remark, number }) =>
  [writtenIn(script, formula).join(''), remark && textOf(remark), number && `(${number})`]
    .filter(Boolean)
    .join(' ');
const textsOf = (working) => linesOf(working).map(textIn);
const opened = (working) =>
  linesOf(working).flatMap((line) => [line, line.derivation ?? []].flat().map(textIn));
const at = (run, cursor = run.length) => run.frameAt(cursor).working;

test('Example 1 has the paper’s numbers', () => {
  expect(opened(at(runOf(onTable1(6, 2))))).toEqual([
    'p1 = min{26, 28} = 26 (7)',
    'G1 = {c25, c36, c43, c52, c63}',
    '6 -26→ 3 ■ j1 = 3 cycle',
    'I1 = {3, 6} (8)',
    'c35 = 24 (10)',
    'min{26 − 23; 26 − 18; 26 − 14; 26 − 24} = 26 − 24 = 2 ⇒ c35 = 24 (11)',
    'c65 = 19 (10)',
    'min{26 − 6; 26 − 15; 26 − 11; 26 − 19} = 26 − 19 = 7 ⇒ c65 = 19 (11)',
    'p2 = max{24, 19} = 24 (9)',
    'G2 = G1 ∪ {c35, c46}',
    '6 -26→ 3 -24→ 5 -28→ 2 ■ j2 = 2 target (12)',
    'I2 = {2, 3, 5, 6} (8)',
    'μ*62 = ⟨6, 3, 5, 2⟩ (13)',
    'p62 = min{26, 24, 28} = c35 = 24 (2)',
    'p* = p2 = 24'
  ]);
});

test('Example 2 has the paper’s numbers, by both rules', () => {
  expect(textsOf(at(runOf(onTable1(5, 3))))).toEqual([
    'p1 = min{28, 30} = 28 (7)',
    'G1 = {c36, c43, c52}',
    '5 -28→ 2 ■ j1 = 2 dead end',
    'I1 = {2, 5} (8)',
    'c24 = 23 (10)',
    'c51 = 20 (10)',
    'p2 = max{23, 20} = 23 (9)',
    'G2 = G1 ∪ {c24, c25, c31, c35, c46, c63}',
    '5 -28→ 2 -23→ 4 -30→ 3 ■ j2 = 3 target (12)',
    '5 -28→ 2 -23→ 4 -25→ 6 -26→ 3 ■ j2 = 3 target (12)',
    'I2 = {2, 3, 4, 5, 6} (8)',
    'μ*53 = ⟨5, 2, 4, 3⟩ (13)',
    'μ*53 = ⟨5, 2, 4, 6, 3⟩ (13)',
    'p* = p2 = 23'
  ]);
  expect(
    textsOf(at(runOf(onTable1(5, 3), 'simple'))).filter((text) => text.endsWith('(14)'))
  ).toEqual([27, 26, 25, 24, 23].map((value, place) => `p${place + 2} = ${value} (14)`));
});

test('each step writes only what it has found', () => {
  const run = runOf(onTable1(5, 3));
  const current = (working) => textIn(linesOf(working).find(({ key }) => key === working.current));
  expect([0, 1, 2, 3, 5, 6, 8].map((cursor) => current(at(run, cursor)))).toEqual([
    'p1 = ? (7)',
    'p1 = min{28, ?} (7)',
    'p1 = min{28, 30} = ? (7)',
    'p1 = min{28, 30} = 28 (7)',
    '5 -28→ 2',
    '5 -28→ 2 ■ j1 = 2 dead end',
    'c24 = 23 (10)'
  ]);
  expect(textsOf(at(run, 9)).slice(-2)).toEqual(['c51 = 20 (10)', 'p2 = ? (9)']);
});

const rules = fc.constantFrom('paper', 'simple');

test('at every detail it never runs ahead, and ends with every optimal route', () => {
  check(
    fc.property(problems(5), rules, (problem, rule) => {
      const { capacity, routes } = bruteForce(problem);
      const runs = runsFor(problem, rule);
      for (const run of Object.values(runs)) {
        for (const cursor of cursorsOf(run)) {
          const texts = textsOf(at(run, cursor));
          const made = texts.filter((text) => /^p\d+ = .*(?<!\?\}?| 0) \(/.test(text));
          expect(made).toHaveLength(run.stateAt(cursor).made);
          expect(texts.some((text) => /^p\*|no route/.test(text))).toBe(cursor === run.length);
        }
        expect(at(run)).toEqual(at(runs.branch));
      }
      const texts = textsOf(at(runs.branch));
      expect(texts.at(-1)).toMatch(
        capacity ? new RegExp(`^p\\* = p\\d+ = ${capacity}$`) : /no route/
      );
      expect(texts.filter((text) => text[0] === 'μ').map((text) => /⟨(.*)⟩/.exec(text)[1])).toEqual(
        routes.map((route) => route.map((vertex) => vertex + 1).join(', '))
      );
    }),
    60
  );
});

test('a line leads to the step that finished it', () => {
  const run = runOf(onTable1(5, 3));
  const steps = linesOf(at(run)).map((line) =>
    stepOfLine((cursor) => at(run, cursor), line, run.length)
  );
  expect(steps).toEqual([3, 4, 6, 7, 8, 9, 10, 11, 15, 18, 19, 20, 20, 20]);
});

test.each([
  [0.3, 0.1, 0.2, true],
  [1000.1, 1000, 0.1, true],
  [25900.20064, 5091.256152, 20808.944488, true],
  [1e21, 5e20, 5e20, true],
  [1e30, 1e-5, 1e30, false]
])('%d − %d is %d', (a, b, value, isExact) => expect(difference(a, b)).toEqual({ value, isExact }));

test('a large tree is cut short, and keeps the branch in hand', () => {
  const run = runOf({ network: matrixOf(7, (i, j) => +(i !== j)), from: 0, to: 6 });
  const cursor = run.steps.findLastIndex(({ kind }) => kind === 'expand') + 1;
  expect(textsOf(at(run, cursor)).slice(-2)).toEqual(['… and 301 more branches', '1 -1→ 7']);
  expect(textsOf(at(run))).toContain('… and 302 more branches');
});

test('a network of more than 12 vertices has none', () => {
  const runs = runsFor({ network: matrixOf(13, (i, j) => +(j === i + 1)), from: 0, to: 12 });
  expect(Object.values(runs).map((run) => at(run))).toEqual([undefined, undefined, undefined]);
});

test('a screen reader gets words for the signs', () => {
  const run = runOf(onTable1(6, 2));
  expect([0, 2, 4].map((place) => spokenLine(run.network, linesOf(at(run))[place]))).toEqual([
    'First estimate, from row 6 and column 2: p 1 equals the least of 26, 28 equals 26 (formula 7)',
    'Branch: 6, by 26 to 3, stop. j 1 equals 3 – cycle',
    'Way out of row 3: c from 3 to 5 equals 24 (formula 10)'
  ]);
});

test('practice writes the learner’s own picks, and nothing that is still asked', () => {
  const run = runOf(onTable1(5, 3));
  const attempt = new Attempt(run, () => practiceTasks(run));
  const after = (...moves) => {
    for (const move of moves) attempt.make(move.map?.((vertex) => vertex - 1) ?? move);
    return textsOf(attempt.frame.working);
  };
  expect(after([4, 3])).toEqual(['p1 = ? (7)']);
  expect(after([5, 2], [4, 3]).at(-1)).toBe('G1 = {c43, …}');
  expect(after('show', [5, 2]).at(-1)).toBe('5 -28→ 2');
  expect(after('done', [5, 1]).slice(2)).toEqual([
    '5 -28→ 2 ■ j1 = 2 dead end',
    'I1 = {2, 5} (8)',
    '? (10)',
    'c51 = 20 (10)',
    'p2 = ? (9)'
  ]);
  expect(after([2, 4], [2, 4], 'show', [5, 2, 4], [5, 2, 4, 6], [5, 2, 4, 3]).slice(-2)).toEqual([
    '5 -28→ 2 -23→ 4 -25→ 6',
    '5 -28→ 2 -23→ 4 -30→ 3 ■ j2 = 3 target (12)'
  ]);
});

test('a finished attempt has the method’s lines, but for the order of its branches', () => {
  for (let seed = 1; seed <= 12; seed++) {
    const run = runOf(generateProblem(seed, 1 + (seed % 3)));
    const attempt = new Attempt(run, () => practiceTasks(run));
    attempt.moves = sit(run).moves;
    const unbranched = (working) => textsOf(working).filter((text) => !text.includes('■'));
    expect(unbranched(attempt.frame.working)).toEqual(unbranched(at(run)));
  }
});

test('Predict leaves the line that it asks for unwritten', () => {
  const run = runOf(onTable1(5, 3));
  const asked = (cursor) => textsOf(attemptAt(run, cursor).frame.working).slice(-2);
  expect([0, 3, 7, 9].map(asked)).toEqual([
    ['p1 = ? (7)'],
    ['p1 = min{28, 30} = 28 (7)', 'G1 = {…}'],
    ['? (10)', 'p2 = ? (9)'],
    ['c51 = 20 (10)', 'p2 = ? (9)']
  ]);
});
