import { branchesOf } from '$lib/algorithms/kotov/by-branch';
import type { TracedRun } from '$lib/algorithms/kotov/run';
import { capacityOf, successors, type Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { stemsOf } from '$lib/network/route';
import { nameOf, routeText, setText, routeLabel } from '$lib/network/wording';
import type { StepOf } from '$lib/solver/steps';
import { labels, say } from '../messages';
import { diagnose, lessons, type Diagnosis } from '../mistakes';
import { holds, tipOf, type Path } from '../moves';
import { lastArcOf, tooNarrow, type Task } from '../task';

/** Nobody should have to pick out more branches than this. */
const MOST_BRANCHES = 8;
const SAMPLE_ROUTES = 3;

/** Whether a tree is too large to grow whole, so that each vertex is entered once. */
export const entersOnce = (run: TracedRun, t: number): boolean =>
  run.iterations[t - 1].shortened || branchesOf(run, t).length > MOST_BRANCHES;

/** What is wrong with the last arc of `path` as the next of a branch. `stems` are those that exist. */
export function faultOfArm(
  { network, to }: Problem,
  estimate: number,
  path: Path,
  stems: Path[]
): Diagnosis | undefined {
  const [stem, arc] = [path.slice(0, -1), lastArcOf(path)];
  const [tail, head] = arc;
  if (!holds(stems, stem)) {
    const leadsIn = stems.some((other) => tipOf(other) === head);
    return diagnose(
      say.startsElsewhere({
        arc: routeLabel(network, arc),
        vertex: nameOf(network, tail),
        hasOthers: stems.length > 1
      }),
      { on: arc, words: labels.startsElsewhere() },
      leadsIn && capacityOf(network, ...arc) >= estimate && 'row-for-column',
      !stems.some((other) => other.includes(tail)) && 'wrong-row'
    );
  }
  if (tail === to)
    return diagnose(
      say.pastTarget({ route: routeText(network, stem) }),
      { on: arc, words: labels.pastTarget() },
      'past-target'
    );
  const narrow = tooNarrow(network, arc, estimate);
  if (narrow || !stem.includes(head)) return narrow;
  return diagnose(
    say.cycle({ route: routeText(network, stem), vertex: nameOf(network, head) }),
    { on: arc, words: labels.cycle() },
    'cycle'
  );
}

function missedArm({ network, to }: Problem, found: Path[], open: Path[]): Diagnosis {
  const branch = open[0].slice(0, -1);
  const row = tipOf(branch);
  const isFork = found.some((other) => holds([other.slice(0, -1)], branch));
  const holdsVertex = (vertex: number): boolean => found.some((path) => tipOf(path) === vertex);
  return diagnose(
    say.goesOn({
      vertex: nameOf(network, row),
      route: branch.length > 1 ? routeText(network, branch) : undefined,
      isFork
    }),
    { on: row, words: isFork ? labels.forksHere() : labels.goesOn(), row, branch },
    open.every((path) => holdsVertex(tipOf(path))) && 'seen-elsewhere',
    isFork || holdsVertex(to) ? 'missed-route' : 'stops-early'
  );
}

/** Step 3°. `given` is the last iteration's tree, all of which is part of this one. */
export function treeTask(run: TracedRun, t: number, given: Path[]): Task {
  const { network, from, to } = run.problem;
  const { estimate, start, grownAt, reached } = run.iterations[t - 1];
  const [heads, once] = [successors(network, estimate), entersOnce(run, t)];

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

  return {
    kind: 'tree',
    stage: 3,
    iteration: t,
    askedAt: start + 1,
    shownAt: grownAt,
    prompt: once ? say.largeTreePrompt({ t }) : say.treePrompt({ t, start: nameOf(network, from) }),
    hint: once
      ? say.largeTreeHint({ t, size: reached.length })
      : say.treeHint({ count: branchesOf(run, t).length }),
    lesson: lessons.growing,
    closing: labels.thatIsAll(),
    given,
    mark: (path, found) => faultOfArm(run.problem, estimate, path, found),
    spare: (path, found) =>
      isTaken(path, found) && !faultOfArm(run.problem, estimate, path, found)
        ? say.onceIsEnough({ vertex: nameOf(network, tipOf(path)) })
        : undefined,
    rest,
    missed: (found) => missedArm(run.problem, found, armsOf(found)),
    explain: () =>
      say.treeDone({
        t,
        estimate: capacityText(network, estimate),
        set: setText(network, reached),
        isInside: reached.includes(to)
      })
  };
}

/** After a tree that entered each vertex once, and so holds just one of the optimal routes. */
export function routesTask(run: TracedRun, end: StepOf<'found'>, given: Path[]): Task {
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
    prompt: say.routesPrompt({ wanted: isSample ? SAMPLE_ROUTES - 1 : undefined }),
    hint: say.routesHint(),
    lesson: lessons.fork,
    closing: isSample ? undefined : labels.thatIsAll(),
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
    explain: (found) => say.routesDone({ count: arrivals(found) })
  };
}
