import { branchesOf } from '$lib/algorithms/kotov/by-branch';
import { runOf, type TracedRun } from '$lib/algorithms/kotov/run';
import { msg } from '$lib/messages/message';
import { capacityOf, successors, type Problem } from '$lib/network/network';
import { randomNetwork, randomPair, seeded, type RandomShape } from '$lib/network/random';
import { stemsOf } from '$lib/network/route';
import { firstEstimate, nextValueBelow, widestInRow, widestLeaving } from '$lib/solver/estimates';
import { solve } from '$lib/solver/solve';
import type { Mistake } from './mistakes';
import { tipOf, type Path } from './moves';

export type Level = 1 | 2 | 3;

export const MAX_SEED = 999_999_999;

export const levelNames: Record<Level, string> = {
  1: msg`First steps`,
  2: msg`Forks and traps`,
  3: msg`Ties and gaps`
};

const shapes: Record<Level, RandomShape> = {
  1: { size: 5, completeness: 1, largest: 60 },
  2: { size: 6, completeness: 1, largest: 90 },
  3: { size: 7, completeness: 0.45, largest: 20 }
};

/** What a run gives the learner to think about. */
export function traitsOf(
  run: TracedRun
): Record<'fork' | 'temptation' | 'tie' | 'noRoute' | 'short', boolean> {
  const { network } = run.problem;
  const failed = run.iterations.filter(({ reached }) => !reached.includes(run.problem.to));
  const branchCounts = run.iterations.map((_, index) => branchesOf(run, index + 1).length);
  const admitted = run.iterations.map(({ threshold }) => threshold.arcs.length);
  return {
    fork: branchCounts.some((count) => count > 1),
    // An entry inside I_t, not yet admitted, that is wider than the true way out.
    temptation: failed.some(({ reached, estimate }) => {
      const inside = reached.flatMap((i) => reached.map((j) => capacityOf(network, i, j)));
      return inside.some(
        (entry) => entry < estimate && entry > widestLeaving(network, reached).value
      );
    }),
    tie: failed.some(({ reached }) => widestLeaving(network, reached).arcs.length > 1),
    noRoute: run.steps[run.steps.length - 1].kind === 'no-route',
    short:
      branchCounts.every((count) => count <= 4) &&
      admitted.every((count, i) => count - (admitted[i - 1] ?? 0) <= 6)
  };
}

/** Draws problems until one is worth doing. Seeds are published, so the rules must not change. */
export function generateProblem(seed: number, level: Level): Problem {
  const random = seeded(seed * 3 + level);
  const wantsNoRoute = level === 3 && random() < 0.25;
  for (;;) {
    const network = randomNetwork(shapes[level], random);
    const problem = { network, ...randomPair(network.size, random) };
    const { estimates, capacity } = solve(network, problem.from, problem.to);
    if (
      estimates.length < 2 ||
      estimates.length > (level === 1 ? 2 : 3) ||
      !capacity !== wantsNoRoute
    )
      continue;
    const { fork, temptation, tie, short } = traitsOf(runOf(problem));
    const suits = {
      1: !fork && !tie,
      2: fork && temptation && !tie,
      3: fork && (tie || wantsNoRoute)
    };
    if (short && suits[level]) return problem;
  }
}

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
      const candidates = reached.map((tail) => widestInRow(network, tail, new Set(reached)).value);
      return new Set(candidates.filter(Boolean)).size > 1;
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
