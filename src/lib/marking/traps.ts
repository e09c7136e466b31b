import { branchesOf } from '$lib/algorithms/kotov/by-branch';
import { runOf, type TracedRun } from '$lib/algorithms/kotov/run';
import { capacityOf, successors } from '$lib/network/network';
import { stemsOf } from '$lib/network/route';
import { firstEstimate, nextValueBelow, widestInRow, widestLeaving } from '$lib/solver/estimates';
import type { Mistake } from './mistakes';
import { tipOf, type Path } from './moves';
import { generateProblem, MAX_SEED, traitsOf, type Level } from './problems';

/** Whether a learner who makes a mistake would be found out in a run. */
function trapsIn(run: TracedRun): Record<Mistake, boolean> {
  const { network, from, to } = run.problem;
  const { row, column, value } = firstEstimate(network, from, to);
  const { fork, temptation, noRoute } = traitsOf(run);
  const iterations = run.iterations.map((iteration, index) => ({
    ...iteration,
    heads: successors(network, iteration.estimate),
    leaves: branchesOf(run, index + 1).map(({ route }) => route),
    equal: iteration.fresh.filter((arc) => capacityOf(network, ...arc) === iteration.estimate)
  }));
  const failed = iterations.filter(({ reached }) => !reached.includes(to));
  const treeOf = (leaves: Path[]): Path[] => [
    ...new Map(leaves.flatMap(stemsOf).map((stem) => [`${stem}`, stem])).values()
  ];
  const anyBranch = (test: (stem: Path, heads: number[]) => boolean): boolean =>
    iterations.some(({ leaves, heads }) =>
      treeOf(leaves).some((stem) => test(stem, heads[tipOf(stem)]))
    );
  const hasWider = iterations.some(({ fresh, equal }) => fresh.length > equal.length);
  const hasUnreached = iterations[0].fresh.some(([tail]) => !iterations[0].reached.includes(tail));
  const arrivesFar = !noRoute && !anyBranch((stem) => stem.length === 2 && tipOf(stem) === to);

  return {
    'larger-maximum': row.value !== column.value,
    'matrix-maximum': nextValueBelow(network, Infinity) > Math.max(row.value, column.value),
    'not-a-maximum': true,
    'row-for-column': firstEstimate(network, to, from).value !== value,
    'strict-threshold': true,
    'one-of-tied': iterations.some(({ equal }) => equal.length > 1),
    'reachable-only': hasUnreached,
    'equal-only': hasWider,
    'missed-arc': hasWider,
    'too-narrow': true,
    'wrong-row': hasUnreached,
    cycle: anyBranch((stem, heads) => tipOf(stem) !== to && heads.some((v) => stem.includes(v))),
    'past-target': anyBranch(
      (stem, heads) => tipOf(stem) === to && heads.some((head) => !stem.includes(head))
    ),
    'stops-early': anyBranch((stem) => stem.length > 2),
    'missed-route': fork,
    'seen-elsewhere': iterations.some(
      ({ leaves, reached }) => treeOf(leaves).length > reached.length
    ),
    'inside-reached': temptation,
    'whole-matrix': failed.some(
      ({ estimate, reached }) =>
        nextValueBelow(network, estimate) > widestLeaving(network, reached).value
    ),
    'missed-row': failed.some(({ reached, leaves }) =>
      widestLeaving(network, reached).arcs.some(([tail]) => !leaves.map(tipOf).includes(tail))
    ),
    'not-widest': failed.some(({ reached }) => {
      const offers = reached.map((tail) => widestInRow(network, tail, new Set(reached)).value);
      return new Set(offers.filter(Boolean)).size > 1;
    }),
    'added-capacities': arrivesFar,
    'not-weakest': arrivesFar
  };
}

const SEEDS_TRIED = 40;

/** The next generated problem with every one of these traps, at this level if it has one nearby. */
export function problemWithTraps(
  mistakes: readonly Mistake[],
  after: { seed: number; level: Level }
): { seed: number; level: Level } | undefined {
  for (const level of new Set<Level>([after.level, 2, 3, 1])) {
    for (let ahead = 1; ahead <= SEEDS_TRIED; ahead++) {
      const seed = (after.seed + ahead) % (MAX_SEED + 1);
      const traps = trapsIn(runOf(generateProblem(seed, level)));
      if (mistakes.every((mistake) => traps[mistake])) return { seed, level };
    }
  }
  return undefined;
}
