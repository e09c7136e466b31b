// Runs the algorithms under their meters. All that it gives is plain data, so a worker can make it.
import type { Algorithm, Arc, Problem } from '../../network/network.js';
import { bisection } from './bisection.js';
import { dijkstra } from './dijkstra.js';
import { floyd, MOST_FOR_FLOYD } from './floyd.js';
import { countByEveryBranch, kotov } from './kotov.js';
import { kruskal, lopsidedArc } from './kruskal.js';
import { Meter, TooManyReads } from './meter.js';
import type { Answer, Bounds, Steps } from './rival.js';

const GENERATORS = {
  kotov: (meter: Meter, problem: Problem) => kotov(meter, problem, 'paper'),
  simple: (meter: Meter, problem: Problem) => kotov(meter, problem, 'simple'),
  dijkstra,
  bisection,
  kruskal,
  floyd
};

/** An algorithm, with Kotov's method counted once for each rule. */
export type Rival = keyof typeof GENERATORS;
export const RIVALS = Object.keys(GENERATORS) as Rival[];

export const algorithmOf = (rival: Rival): Algorithm => (rival === 'simple' ? 'kotov' : rival);

/** Why an algorithm has no count on a network. */
export type Refusal =
  { refusal: 'one-way'; arc: Arc } | { refusal: 'too-large' | 'too-long'; limit: number };

export interface Work {
  reads: number;
  sorting: number;
}

type Tally = Refusal | (Work & { steps: number });

/** The whole work of each. `branches` is Kotov's method with every branch grown. */
export type Tallies = Record<Rival, Tally> & { branches: Refusal | (Work & { routes: number }) };

/** The first is a few seconds' work. Branches multiply so fast that counting on would tell nothing more. */
const [MOST_READS, MOST_FOR_BRANCHES] = [100_000_000, 1_000_000];

function metered<Result>(
  { network }: Problem,
  limit: number,
  run: (meter: Meter) => Result
): Refusal | (Work & Result) {
  const meter = new Meter(network, limit);
  try {
    return { ...run(meter), reads: meter.reads, sorting: meter.sorting };
  } catch (error) {
    if (error instanceof TooManyReads) return { refusal: 'too-long', limit };
    throw error;
  }
}

export function tallyOf(problem: Problem, rival: Rival, limit = MOST_READS): Tally {
  const arc = rival === 'kruskal' && lopsidedArc(problem);
  if (arc) return { refusal: 'one-way', arc };
  if (rival === 'floyd' && problem.network.size > MOST_FOR_FLOYD)
    return { refusal: 'too-large', limit: MOST_FOR_FLOYD };
  return metered(problem, limit, (meter) => {
    let steps = 0;
    for (const run = GENERATORS[rival](meter, problem); !run.next().done;) steps++;
    return { steps };
  });
}

export const talliesOf = (problem: Problem): Tallies =>
  ({
    ...Object.fromEntries(RIVALS.map((rival) => [rival, tallyOf(problem, rival)])),
    branches: metered(problem, MOST_FOR_BRANCHES, (meter) => ({
      routes: countByEveryBranch(meter, problem)
    }))
  }) as Tallies;

/** A step as it is kept: with the reads made by its end, and how many steps before it were not kept. */
export type Kept<Step> = Step & Bounds & { reads: number; skipped: number };

export interface Recording<Step = unknown> extends Answer {
  reads: number;
  steps: Kept<Step>[];
  /** Where the bounds change, whether or not that step is kept. */
  bounds: (Bounds & { reads: number })[];
}

/** Of changes that a chart could not tell apart, only the last stays. */
function noteBounds(bounds: Recording['bounds'], { low, high }: Bounds, reads: number): void {
  if (bounds.at(-1)?.low === low && bounds.at(-1)?.high === high) return;
  if (reads < 1.005 * (bounds.at(-2)?.reads ?? 0)) bounds.pop();
  bounds.push({ reads, low, high });
}

/** A run of up to this many steps is kept whole. */
const MOST_STEPS = 110;

/**
 * Keeps a run's steps. Of a long one it keeps the first two, the last, and others spread evenly over its steps
 * and over its reads: the larger the network the fewer, since each holds a copy of the variables.
 */
export function record(
  problem: Problem,
  rival: Rival,
  tally = tallyOf(problem, rival)
): Recording | Refusal {
  if ('refusal' in tally) return tally;
  const parts = Math.max(8, Math.min(30, 1e6 / problem.network.size));
  const [stride, gap] = [tally.steps > MOST_STEPS ? tally.steps / parts : 0, tally.reads / parts];
  const meter = new Meter(problem.network);
  const run: Steps<unknown> = GENERATORS[rival](meter, problem);
  const [steps, bounds]: [Recording['steps'], Recording['bounds']] = [[], []];
  for (let count = 1, skipped = 0; ; count++) {
    const { done, value } = run.next();
    const { reads } = meter;
    if (done) return { ...value, reads, steps, bounds };
    noteBounds(bounds, value, reads);
    const last = steps.at(-1)!;
    const isDue = count <= 2 || count === tally.steps || skipped >= stride;
    // Whatever is left out, the step at which the answer becomes known is not.
    if (isDue || reads - last.reads >= gap || (value.low === value.high && last.low < last.high)) {
      steps.push({ ...structuredClone(value), reads, skipped });
      skipped = 0;
    } else skipped++;
  }
}

/** All that a comparison is made from. */
export interface Measures {
  tallies: Tallies;
  runs: (Recording | Refusal)[];
}

/** The tallies depend on the problem alone, so those of another pair can be used again. */
export const measure = (
  problem: Problem,
  rivals: readonly Rival[],
  tallies = talliesOf(problem)
): Measures => ({ tallies, runs: rivals.map((rival) => record(problem, rival, tallies[rival])) });
