import { symmetrised } from '$lib/network/build';
import { arcsOf, capacityOf } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { arcWhatIf, toggled, underWhatIfs, whatIfsText } from '$lib/network/what-if';
import { losses, widenings } from '$lib/solver/sensitivity';
import { fewestToStrengthen } from '$lib/solver/strengthening';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForce, check, matrixOf, problems, rowsOf } from '../helpers';

const answerWith = (problem, whatIfs) =>
  bruteForce({ ...problem, network: underWhatIfs(problem.network, whatIfs) }).capacity;

test('no route needs fewer bridges strengthened, by trying every route', () =>
  check(
    fc.property(problems(7), fc.integer({ min: 1, max: 100 }), (problem, load) => {
      const { network } = problem;
      const weakOn = (route) =>
        arcsAlong(route).filter((arc) => capacityOf(network, ...arc) < load);
      const level = matrixOf(network.size, (i, j) => Math.sign(capacityOf(network, i, j)));
      const { routes } = bruteForce({ ...problem, network: level });
      const { route, weak } = fewestToStrengthen(problem, load);
      if (!routes.length) return void expect([route, weak]).toEqual([[], []]);
      expect(routes).toContainEqual(route);
      expect(weak).toEqual(weakOn(route));
      expect(weak.length).toBe(Math.min(...routes.map((other) => weakOn(other).length)));
      const whatIfs = weak.map((arc) => arcWhatIf(network, arc, load));
      expect(answerWith(problem, whatIfs)).toBeGreaterThanOrEqual(load);
    })
  ));

test('trying a listed arc gives what the list promised, on two-way roads too', () =>
  check(
    fc.property(problems(6), fc.boolean(), (given, isTwoWay) => {
      const network = isTwoWay ? symmetrised(given.network) : given.network;
      const problem = { ...given, network };
      for (const { arc, capacity } of losses(problem))
        expect(answerWith(problem, [arcWhatIf(network, arc, 0)])).toBe(capacity);
      for (const { arc, capacity } of widenings(problem)) {
        const wanted = Math.min(capacity, 1000);
        expect(answerWith(problem, [arcWhatIf(network, arc, wanted)])).toBe(wanted);
      }
    })
  ));

test('a closure leaves the data alone, and a second click takes it back', () => {
  const network = matrixOf(3, () => 5);
  const closed = toggled([], arcWhatIf(network, [0, 1], 0));
  expect(rowsOf(underWhatIfs(network, closed)).join(';')).toBe('0,0,5;0,0,5;5,5,0');
  expect(arcsOf(underWhatIfs(network, [{ vertex: 2 }])).join(';')).toBe('0,1;1,0');
  expect(arcsOf(network)).toHaveLength(6);
  expect(toggled(closed, arcWhatIf(network, [1, 0], 0))).toEqual([]);
  expect(whatIfsText(network, [{ vertex: 2 }, ...closed])).toMatch(
    /^vertex 3 closed and 1\s↔ 2 closed$/
  );
});
