import { runOf } from '$lib/algorithms/kotov/run';
import { descentsOf } from '$lib/course/models/descents';
import { growthOf, refusalOf } from '$lib/course/models/growth';
import { countOfWidth, problemOf } from '$lib/course/models/setting';
import { sayOn } from '$lib/course/setting-messages';
import { withVertex } from '$lib/explorers/route-draft';
import { sweepOf } from '$lib/course/models/sweep';
import { objectionTo, setsAt, tripOf } from '$lib/course/models/trip';
import { optimalRoutes, solve } from '$lib/index';
import { textOf } from '$lib/messages/message';
import { islands, onTable1, table1 } from '$lib/network/examples';
import { arcsOf, capacityOf } from '$lib/network/network';
import { routeCapacity } from '$lib/network/route';
import { describe, expect, test } from 'vitest';
import { framesOf } from '../helpers';

const pairs = arcsOf(table1);

describe.each([
  ['the map', islands],
  ['Table 1', table1]
])('for every pair on %s', (_, network) => {
  const problems = pairs.map(([from, to]) => ({ network, from, to }));
  const solved = problems.map((problem) => [problem, solve(network, problem.from, problem.to)]);

  test('the truck crosses only bridges that bear it, and arrives when it can', () => {
    for (const [problem, { capacity }] of solved) {
      for (let load = 1; load <= 45; load++) {
        const { arrives, route, reached } = tripOf(problem, load);
        expect(routeCapacity(network, route)).toBeGreaterThanOrEqual(load);
        expect([arrives, route.at(-1) === problem.to]).toEqual([load <= capacity, arrives]);
        expect([route[0], route.length > 1]).toEqual([problem.from, reached.length > 1]);
      }
    }
  });

  test('a tree grown from the last arm of each fork finds every optimal route', () => {
    for (const [problem, { capacity }] of solved) {
      const grown = [[problem.from]];
      let growth;
      while ((growth = growthOf(problem, capacity, grown)).open) {
        const { route, choices } = growth.open;
        const allowed = [...network.labels.keys()].filter(
          (town) => !refusalOf(problem, capacity, growth.open, town)
        );
        expect(allowed).toEqual(choices);
        grown.push([...route, choices.at(-1)]);
      }
      expect(growth.arrivals.toSorted()).toEqual(
        [...optimalRoutes(network, problem.from, problem.to)].sort()
      );
    }
  });

  test('only a bridge that gives the next estimate passes as the way out', () => {
    for (const [problem, { estimates }] of solved) {
      estimates.slice(1).forEach((next, t) => {
        const passed = pairs.filter((arc) => !objectionTo(problem, estimates[t], arc));
        expect([...new Set(passed.map((arc) => capacityOf(network, ...arc)))]).toEqual([next]);
      });
    }
  });

  test('the two descents are those of the two rules, and a wasted value reaches nothing new', () => {
    for (const problem of problems) {
      const { points, hops, values: simple } = framesOf(descentsOf(problem)).at(-1).scale;
      const valuesOf = (isWasted) =>
        points.filter(({ role }) => (role === 'blocked') === isWasted).map(({ value }) => value);
      const [paper, wasted] = [valuesOf(false), valuesOf(true)];
      expect(hops).toHaveLength(paper.length + simple.length - 2);
      const { estimates, iterations } = runOf(problem, 'simple');
      expect([paper, simple]).toEqual([runOf(problem).estimates, estimates]);
      expect(wasted).toEqual(
        estimates.filter(
          (_, t) => iterations[t].reached.length === iterations[t - 1]?.reached.length
        )
      );
    }
  });

  test('the sweep enters each pair when its answer’s bridge opens', () => {
    for (const { table, picture } of framesOf(sweepOf(network)))
      for (const [{ from, to }, { capacity }] of solved)
        expect(capacityOf(table, from, to)).toBe(capacity >= picture.threshold ? capacity : 0);
  });
});

test('the map’s estimates are 36, 32, 26 and 21', () => {
  const { network, from, to } = problemOf();
  expect(solve(network, from, to).estimates).toEqual([36, 32, 26, 21]);
});

test('bridges of one limit are counted, a two-way one once', () => {
  const told = (network, limit) =>
    textOf(sayOn(network).joins({ ...countOfWidth(network, limit), gained: [] }));
  expect(told(islands, 21)).toMatch(/^The 21-tonne bridge opens,/);
  expect(told(table1, 23)).toMatch(/^The 2 arcs of 23 join the threshold set,/);
});

test('a vertex that is clicked after an arrival begins a new route', () => {
  const routeAfter = (...clicks) =>
    clicks.reduce((route, vertex) => withVertex(onTable1(5, 3), route, vertex - 1).route, [4]);
  for (const poor of [[1, 3], [1, 2, 3], [6, 4, 3], [3]])
    expect(routeAfter(...poor, 2, 4, 3)).toEqual([4, 1, 3, 2]);
  expect(routeAfter(1, 2, 1)).toEqual([4, 0]);
});

test('a vertex that lies only beyond the target is outside the fence, and says why', () => {
  for (const [{ reached, notes }, town] of [
    [setsAt(onTable1(6, 2), 23), 3],
    [runOf(onTable1(5, 3)).frameAt(19).picture, 0]
  ]) {
    expect(reached.has(town)).toBe(false);
    expect(notes.map(({ on, text, role }) => [on, textOf(text), role])).toContainEqual([
      town,
      'beyond the target',
      'blocked'
    ]);
  }
});
