import { fromMatrix, solve } from '$lib/index';
import { generateProblem, traitsOf } from '$lib/marking/problems';
import { practiceTasks, predictionAt } from '$lib/marking/tasks';
import { runOf } from '$lib/replay/branch-run';
import { frameAt } from '$lib/replay/frame';
import { arcsOf, capacityOf } from '$lib/network/network';
import { capacitiesAlong } from '$lib/network/route';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, cursorsOf, problems, rowsOf, runsFor } from '../helpers';

const seeds = [...Array(60).keys()];
const generated = seeds.flatMap((seed) =>
  [1, 2, 3].map((level) => runOf(generateProblem(seed, level)))
);
const predictions = (run) => run.steps.flatMap((_, cursor) => predictionAt(run, cursor) ?? []);

test('every right answer is accepted, in any order', () =>
  check(
    fc.property(
      problems(6),
      fc.constantFrom('paper', 'simple'),
      fc.gen(),
      (problem, rule, draw) => {
        const run = runOf(problem, rule);
        const shuffled = (list) =>
          list && draw(fc.shuffledSubarray, list, { minLength: list.length });
        for (const { mark, solution } of [...practiceTasks(run), ...predictions(run)]) {
          const { arcs, routes, vertices, number } = solution;
          expect(
            mark({
              arcs: shuffled(arcs),
              routes: shuffled(routes),
              vertices: shuffled(vertices),
              number
            })
          ).toBeUndefined();
        }
      }
    )
  ));

test('an entry is accepted as the next estimate exactly when it ties for the widest way out', () =>
  check(
    fc.property(problems(6), (problem) => {
      const run = runOf(problem);
      practiceTasks(run)
        .filter(({ kind }) => kind === 'next-estimate')
        .forEach(({ mark }, t) => {
          const { reached } = run.iterations[t];
          for (const [i, j] of arcsOf(problem.network)) {
            const ties = capacityOf(problem.network, i, j) === run.iterations[t + 1]?.estimate;
            expect(!mark({ arcs: [[i, j]] })).toBe(
              ties && reached.includes(i) && !reached.includes(j)
            );
          }
        });
    })
  ));

test('any of a row’s tied candidates is accepted', () => {
  const network = fromMatrix([
    [0, 9, 4, 4],
    [0, 0, 2, 2],
    [0, 0, 0, 9],
    [0, 0, 0, 0]
  ]);
  const { mark } = practiceTasks(runOf({ network, from: 0, to: 3 })).find(
    ({ kind }) => kind === 'candidates'
  );
  for (const first of [2, 3])
    for (const second of [2, 3])
      expect(
        mark({
          arcs: [
            [1, second],
            [0, first]
          ]
        })
      ).toBeUndefined();
});

describe('each mistake gets its own diagnosis', () => {
  const value = (run, arc) => capacityOf(run.problem.network, ...arc);
  const widest = (run, wanted) =>
    arcsOf(run.problem.network)
      .filter(wanted)
      .sort((a, b) => value(run, b) - value(run, a))[0];
  const inFirstSet = (run, vertex) => run.iterations[0].reached.includes(vertex);
  const one = (arc, isMistake = true) => arc && isMistake && { arcs: [arc] };

  // Each gives the answer of a learner who makes the mistake, where the problem lets it show.
  test.each([
    [
      'larger-maximum',
      'first-estimate',
      (run) => {
        const arc = widest(run, ([i, j]) => i === run.problem.from || j === run.problem.to);
        return one(arc, value(run, arc) > run.iterations[0].estimate);
      }
    ],
    ['row-for-column', 'first-estimate', (run) => one(widest(run, ([i]) => i === run.problem.to))],
    [
      'inside-reached',
      'next-estimate',
      (run) => one(widest(run, (arc) => arc.every((v) => inFirstSet(run, v))))
    ],
    [
      'whole-matrix',
      'next-estimate',
      (run) => {
        const arc = widest(run, (other) => value(run, other) < run.iterations[0].estimate);
        return one(arc, !inFirstSet(run, arc[0]));
      }
    ],
    [
      'strict-threshold',
      'threshold',
      (run, { arcs }) => ({
        arcs: arcs.filter((arc) => value(run, arc) > run.iterations[0].estimate)
      })
    ],
    [
      'added-capacities',
      'capacity',
      (run) => {
        const entries = capacitiesAlong(run.problem.network, run.steps.at(-1).routes[0].vertices);
        return entries.length > 1 && { number: entries.reduce((a, b) => a + b) };
      }
    ],
    [
      'cycle',
      'tree',
      (run, { routes: [first, ...rest] }) => ({ routes: [[...first, first[0]], ...rest] })
    ],
    ['missed-route', 'routes', (_, { routes }) => routes.length > 1 && { routes: routes.slice(1) }]
  ])('%s', (mistake, kind, err) => {
    const diagnoses = generated.flatMap((run) => {
      const task = [...practiceTasks(run), ...predictions(run)].find(
        (other) => other.kind === kind
      );
      const answer = task && err(run, task.solution);
      return answer ? [task.mark(answer)?.mistake] : [];
    });
    expect(diagnoses.length).toBeGreaterThan(10);
    expect(new Set(diagnoses)).toEqual(new Set([mistake]));
  });
});

test('generated problems are worth doing', () => {
  const traitsAt = (level) => seeds.map((seed) => traitsOf(runOf(generateProblem(seed, level))));
  expect(generated.every(({ iterations }) => iterations.length > 1)).toBe(true);
  expect(traitsAt(2).every(({ fork, temptation }) => fork && temptation)).toBe(true);
  expect(traitsAt(3).every(({ tie, noRoute }) => tie || noRoute)).toBe(true);
  expect(traitsAt(3).some(({ noRoute }) => noRoute)).toBe(true);
});

// Printed worksheets and links name these, so the snapshot must never be updated.
test('a seed always gives the same problem', async () => {
  const lines = [1, 2, 3].flatMap((level) =>
    [0, 1, 7, 123456789].map((seed) => {
      const { network, from, to } = generateProblem(seed, level);
      return `level ${level}, seed ${seed}: ${rowsOf(network).join(';')} from ${from + 1} to ${to + 1} gives ${solve(network, from, to).capacity}\n`;
    })
  );
  await expect(lines.join('')).toMatchFileSnapshot('snapshots/seeded-problems.txt');
});

test('by vertex, an arc is accepted exactly when it is wide enough and crosses the fence', () =>
  check(
    fc.property(problems(6), (problem) => {
      const { network } = problem;
      const run = runsFor(problem).vertex;
      for (const cursor of cursorsOf(run).slice(0, -1)) {
        const task = predictionAt(run, cursor);
        if (task) expect(task.mark(task.solution)).toBeUndefined();
        if (task?.kind !== 'branch') continue;
        const { reached, threshold } = frameAt(run, cursor).picture;
        const crosses = (arc) =>
          reached.has(arc[0]) && !reached.has(arc[1]) && capacityOf(network, ...arc) >= threshold;
        for (const arc of arcsOf(network)) expect(!task.mark({ arcs: [arc] })).toBe(crosses(arc));
        expect(!task.mark({ arcs: [] })).toBe(!arcsOf(network).some(crosses));
      }
    }),
    100
  ));
