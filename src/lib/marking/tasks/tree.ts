import { counted, indexed } from '$lib/messages/format';
import { capacityOf, successors, type Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { stemsOf } from '$lib/network/route';
import { nameOf, routeText, setText } from '$lib/network/wording';
import { branchesOf, type BranchRun } from '$lib/replay/branch-run';
import type { StepOf } from '$lib/solver/steps';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, tipOf, type Path } from '../moves';
import { entryText, lastArcOf, tooNarrow, type Task } from '../task';

/** Nobody should have to pick out more branches than this. */
const MOST_BRANCHES = 8;
const SAMPLE_ROUTES = 3;

/** Whether a tree is too large to grow whole, so that each vertex is entered once. */
export const entersOnce = (run: BranchRun, t: number): boolean =>
  run.iterations[t - 1].shortened || branchesOf(run, t).length > MOST_BRANCHES;

/** What is wrong with the last arc of `path` as the next of a branch. `stems` are those that exist. */
export function faultOfArm(
  { network, to }: Problem,
  estimate: number,
  path: Path,
  stems: Path[]
): Diagnosis | undefined {
  const [stem, arc] = [path.slice(0, -1), lastArcOf(path)];
  const [entry, [tail, head]] = [entryText(network, arc), arc];
  if (!holds(stems, stem)) {
    const leadsIn = stems.some((other) => tipOf(other) === head);
    return diagnose(
      `${entry} starts at ${nameOf(network, tail)}, ${stems.length > 1 ? 'which no branch has reached' : 'not at the end of the branch'}.`,
      { on: arc, words: 'starts elsewhere' },
      leadsIn && capacityOf(network, ...arc) >= estimate && 'row-for-column',
      'wrong-row'
    );
  }
  if (tail === to)
    return diagnose(
      `${routeText(network, stem)} has arrived, so it goes no further.`,
      { on: arc, words: 'past the target' },
      'past-target'
    );
  const narrow = tooNarrow(network, arc, estimate);
  if (narrow || !stem.includes(head)) return narrow;
  return diagnose(
    `${routeText(network, stem)} has been to ${nameOf(network, head)}, so going back would close a cycle.`,
    { on: arc, words: 'a cycle' },
    'cycle'
  );
}

function missedArm({ network, to }: Problem, found: Path[], open: Path[]): Diagnosis {
  const branch = open[0].slice(0, -1);
  const row = tipOf(branch);
  const isFork = found.some((other) => holds([other.slice(0, -1)], branch));
  const holdsVertex = (vertex: number): boolean => found.some((path) => tipOf(path) === vertex);
  return diagnose(
    `${routeText(network, branch)} ${isFork ? 'has another way on' : 'can go on'}.`,
    { on: row, words: isFork ? 'it forks here' : 'it goes on from here', row, branch },
    open.every((path) => holdsVertex(tipOf(path))) && 'seen-elsewhere',
    isFork || holdsVertex(to) ? 'missed-route' : 'stops-early'
  );
}

/** Step 3°. `given` is the last iteration's tree, all of which is part of this one. */
export function treeTask(run: BranchRun, t: number, given: Path[]): Task {
  const { network, from, to } = run.problem;
  const { estimate, start, grownAt, reached } = run.iterations[t - 1];
  const [heads, once] = [successors(network, estimate), entersOnce(run, t)];
  const [open, set] = [indexed('G', t), indexed('I', t)];
  const isTaken = (path: Path, found: Path[]): boolean =>
    once ? found.some((other) => tipOf(other) === tipOf(path)) : holds(found, path);

  const armsOf = (found: Path[]): Path[] =>
    found
      .filter((stem) => tipOf(stem) !== to)
      .flatMap((stem) =>
        heads[tipOf(stem)].filter((head) => !stem.includes(head)).map((head) => [...stem, head])
      )
      .filter((arm) => !isTaken(arm, found));

  function rest(found: Path[]): Path[] {
    const [arm] = armsOf(found);
    return arm ? [arm, ...rest([...found, arm])] : [];
  }

  const whole =
    t > 1
      ? `Growing afresh would repeat your branches, so they stay. Grow them on over ${open}`
      : '';
  return {
    kind: 'tree',
    stage: 3,
    iteration: t,
    askedAt: start + 1,
    shownAt: grownAt,
    prompt: once
      ? `This tree is large, so enter each vertex just once. Grow it over ${open} as far as it goes.`
      : `${whole || `Grow every branch from ${nameOf(network, from)} over ${open}`}, an arc at a time.`,
    hint: once
      ? `Follow admitted arcs from row to row, but not on from the target. ${set} has ${reached.length} vertices.`
      : `The tree has ${counted(branchesOf(run, t).length, 'branch', 'branches')}. A branch stops at the target, at a dead end, or where it could only close a cycle.`,
    lesson: lessons.growing,
    closing: 'The tree is complete',
    given,
    mark: (path, found) => faultOfArm(run.problem, estimate, path, found),
    spare: (path, found) =>
      isTaken(path, found) && !faultOfArm(run.problem, estimate, path, found)
        ? `The tree holds ${nameOf(network, tipOf(path))}, and once is enough here.`
        : undefined,
    rest,
    missed: (found) => missedArm(run.problem, found, armsOf(found)),
    explain: () =>
      `The fence holds ${set} = ${setText(network, reached)}. The target is ${reached.includes(to) ? `inside, so ${capacityText(network, estimate)} gets through` : `outside, so no route carries ${capacityText(network, estimate)}`}.`
  };
}

/** After a tree that entered each vertex once, and so holds just one of the optimal routes. */
export function routesTask(run: BranchRun, end: StepOf<'found'>, given: Path[]): Task {
  const { to } = run.problem;
  const all = end.routes.map(({ vertices }) => vertices);
  const isSample = all.length > MOST_BRANCHES;
  const arrivals = (found: Path[]): number => found.filter((path) => tipOf(path) === to).length;

  function rest(found: Path[]): Path[] {
    const wanted = all
      .filter((route) => !holds(found, route))
      .slice(0, isSample ? Math.max(0, SAMPLE_ROUTES - arrivals(found)) : Infinity);
    const stems = wanted.flatMap(stemsOf);
    return stems.filter((stem, at) => !holds(found, stem) && !holds(stems.slice(0, at), stem));
  }

  return {
    kind: 'routes',
    stage: 4,
    iteration: end.iteration,
    askedAt: run.length - 1,
    shownAt: run.length - 1,
    prompt: `Your tree holds one optimal route. ${isSample ? `There are many: grow ${SAMPLE_ROUTES - 1} more` : 'Grow the others'}, which may share vertices with it.`,
    hint: 'Every branch over admitted arcs that ends at the target is optimal, however long it is.',
    lesson: lessons.fork,
    closing: isSample ? undefined : 'There is no other',
    given,
    mark: (path, found) => faultOfArm(run.problem, end.capacity, path, found),
    rest,
    missed: (found, left) =>
      missedArm(
        run.problem,
        found,
        left.filter((path) => holds(found, path.slice(0, -1)))
      ),
    isSettled: (found) => isSample && arrivals(found) >= SAMPLE_ROUTES,
    explain: (found) => `The tree now holds ${counted(arrivals(found), 'optimal route')}.`
  };
}
