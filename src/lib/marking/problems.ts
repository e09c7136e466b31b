import { branchesOf } from '$lib/algorithms/kotov/by-branch';
import { runOf, type TracedRun } from '$lib/algorithms/kotov/run';
import { capacityOf, type Problem } from '$lib/network/network';
import { randomNetwork, randomPair, seeded, type RandomShape } from '$lib/network/random';
import { widestLeaving } from '$lib/solver/estimates';
import { solve } from '$lib/solver/solve';

export type Level = 1 | 2 | 3;

export const MAX_SEED = 999_999_999;

export const levelNames: Record<Level, string> = {
  1: 'First steps',
  2: 'Forks and traps',
  3: 'Ties and gaps'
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
