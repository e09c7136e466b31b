import { analyse } from '$lib/algorithms/kotov/analysis';
import { findCue } from '$lib/algorithms/kotov/by-branch';
import { chooseRun, runOf } from '$lib/algorithms/kotov/run';
import { textOf } from '$lib/messages/message';
import { onTable1 } from '$lib/network/examples';
import { capacityOf, cellOf } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { stepsByIteration, stepsByVertex } from '$lib/solver/reach-steps';
import { matchingCursor } from '$lib/timeline/timeline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce, check, cursorsOf, gridProblem, matrixOf, problems, runsFor } from '../helpers';

const rules = fc.constantFrom('paper', 'simple');
const details = fc.constantFrom('branch', 'vertex', 'iteration');

test('a frame is the same in whatever order frames are asked for, and names only real values', () =>
  check(
    fc.property(problems(5), rules, details, (problem, rule, detail) => {
      const [one, other] = [runsFor(problem, rule)[detail], runsFor(problem, rule)[detail]];
      const forward = cursorsOf(one).map((cursor) => one.frameAt(cursor));
      expect(
        cursorsOf(other)
          .reverse()
          .map((cursor) => other.frameAt(cursor))
          .reverse()
      ).toEqual(forward);
      for (const { title, narration } of forward) {
        expect(textOf(narration)).not.toBe('');
        expect(textOf([title, narration].flat())).not.toMatch(/undefined|NaN|Infinity|object/);
      }
    }),
    200
  ));

test('every detail has the same estimates, and is trapped in the same sets', () =>
  check(
    fc.property(problems(), rules, (problem, rule) => {
      const { branch, vertex, iteration } = runsFor(problem, rule);
      const reachedAt = (run, cursor) => [...run.frameAt(cursor).picture.reached].sort();
      for (const run of [vertex, iteration]) expect([...run.estimates]).toEqual(branch.estimates);
      branch.iterations.forEach(({ estimate, reached }, t) => {
        expect(iteration.frameAt(t + 1).picture.threshold).toBe(estimate);
        expect(reachedAt(iteration, t + 1)).toEqual(reached);
        if (!reached.includes(problem.to))
          expect(reachedAt(vertex, (vertex.marks[t + 1] ?? vertex.length) - 1)).toEqual(reached);
      });
    })
  ));

test('the last frame proves the answer: a route that carries it, and a fence with no wider way out', () =>
  check(
    fc.property(problems(6), rules, details, (problem, rule, detail) => {
      const { network, from, to } = problem;
      const run = runsFor(problem, rule)[detail];
      const { reached, arcs, focus } = run.frameAt(run.length).picture;
      const { capacity } = bruteForce(problem);
      const outside = [...network.labels.keys()].filter((vertex) => !reached.has(vertex));
      const waysOut = [...reached].flatMap((tail) =>
        outside.map((head) => capacityOf(network, tail, head))
      );
      expect([reached.has(from), reached.has(to), Math.max(...waysOut)]).toEqual([
        true,
        false,
        capacity
      ]);
      const marked = [...arcs.keys()].map((cell) => network.capacities[cell]);
      expect(Math.min(...marked)).toBe(capacity || Infinity);
      if (capacity) expect(capacityOf(network, ...focus)).toBe(capacity);
    })
  ));

test('the last sentence tells of the very fence that is drawn', () =>
  check(
    fc.property(problems(6), rules, details, (problem, rule, detail) => {
      const run = runsFor(problem, rule)[detail];
      const { narration, picture } = run.frameAt(run.length);
      if (!bruteForce(problem).capacity) return;
      const [, index, others] = textOf(narration).match(
        /Go back to I([₀-₉]+)|(everything but)|the start alone/
      );
      const told = index
        ? run.reachedIn(Number(index.normalize('NFKC')))
        : others
          ? [...problem.network.labels.keys()].filter((vertex) => vertex !== problem.to)
          : [problem.from];
      expect(picture.reached).toEqual(new Set(told));
    })
  ));

test('until the proof, the graph names the sets of the estimate that it shows', () =>
  check(
    fc.property(problems(5), rules, details, (problem, rule, detail) => {
      const run = runsFor(problem, rule)[detail];
      for (const cursor of cursorsOf(run).slice(0, -1)) {
        const { threshold, notes } = run.frameAt(cursor).picture;
        const t = [...run.estimates].indexOf(threshold) + 1;
        const names = notes.filter(({ on }) => typeof on === 'string');
        expect(names.map(({ text }) => textOf(text).normalize('NFKC').split(':')[0])).toEqual(
          t ? [`I${t}`, `G${t}`] : []
        );
      }
    }),
    100
  ));

test('by vertex, each vertex is reached once', async () => {
  const run = runsFor(await gridProblem(6, 4)).vertex;
  const tips = cursorsOf(run).flatMap((cursor) => run.frameAt(cursor).picture.tip ?? []);
  expect(tips.at(-1)).toBe(23);
  expect(new Set(tips).size).toBe(tips.length);
});

test('the default detail is the paper’s up to 12 vertices, and then the finest that is bearable', async () => {
  const tied = (size) => ({ network: matrixOf(size, () => 5), from: 0, to: 1 });
  const chosen = (problem, wanted) => chooseRun(runsFor(problem), wanted).detail;
  expect(chosen(tied(7))).toBe('branch');
  expect(chosen({ network: matrixOf(20, (i, j) => Number(j === i + 1)), from: 0, to: 19 })).toBe(
    'branch'
  );
  expect(chosen(await gridProblem(6, 4))).toBe('vertex');
  expect(chosen(await gridProblem(20, 20))).toBe('iteration');
  expect(chosen(await gridProblem(20, 20), 'vertex')).toBe('vertex');
  expect(chosen(await gridProblem(20, 20), 'branch')).toBe('iteration');
});

test('a change of detail stays in the iteration', () => {
  const { branch, vertex, iteration } = runsFor(onTable1(5, 3));
  expect([0, 5, 14, 20].map((cursor) => matchingCursor(branch, cursor, iteration))).toEqual([
    0, 1, 2, 3
  ]);
  expect(textOf(vertex.frameAt(matchingCursor(branch, 14, vertex)).title)).toBe(
    'Lowered to p₂ = 23'
  );
});

test('a rounded estimate is not said to be equal', () => {
  const run = runOf({ network: matrixOf(2, () => 5091.256152), from: 0, to: 1 });
  expect(textOf(run.frameAt(3).title)).toBe('Iteration 1 · p₁ ≈ 5091');
});

test('a lesson cannot point at a step that does not exist', () => {
  const run = runOf(onTable1(6, 2));
  expect(findCue(run, 'expand/6-3@2')).toBe(12);
  expect(() => findCue(run, 'expand/6-4')).toThrow('no step');
});

test('every detail ends on the route of the answer, which has the fewest arcs', () =>
  check(
    fc.property(problems(9), rules, (problem, rule) => {
      const { route } = analyse(problem, rule);
      for (const run of Object.values(runsFor(problem, rule))) {
        const { arcs, notes } = run.frameAt(run.length).picture;
        const cells = arcsAlong(route).map((arc) => cellOf(problem.network, arc));
        // Only the tree of every branch shows the other optimal routes too.
        expect(
          [...arcs.keys()].slice(0, run.detail === 'branch' ? cells.length : Infinity)
        ).toEqual(cells);
        for (const { on } of notes) if (on !== 'fence') expect(arcsAlong(route)).toContainEqual(on);
      }
    })
  ));

test('a branch that arrives by a longer route than the one shown is called optimal too', () => {
  const rows = [
    [0, 2, 1, 0],
    [3, 0, 3, 3],
    [0, 2, 0, 1],
    [1, 1, 0, 0]
  ];
  const ending = (problem) => {
    const run = runsFor(problem).vertex;
    return textOf(run.frameAt(run.length).narration);
  };
  const remark = /The branch that arrived is optimal too\.$/;
  expect(ending({ network: matrixOf(4, (i, j) => rows[i][j]), from: 3, to: 2 })).toMatch(remark);
  expect(ending(onTable1(5, 3))).not.toMatch(remark);
});

test('a step that is sought is the one that the generator yields on its way', () =>
  check(
    fc.property(problems(9), rules, (problem, rule) => {
      const [{ history }, { vertex, iteration }] = [analyse(problem, rule), runsFor(problem, rule)];
      const sought = (run) =>
        cursorsOf(run)
          .slice(1)
          .map((cursor) => run.stateAt(cursor).step);
      expect(sought(vertex)).toEqual([...stepsByVertex(history)]);
      expect(sought(iteration)).toEqual([...stepsByIteration(history)]);
    })
  ));
