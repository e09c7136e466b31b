import { ladderOf } from '$lib/algorithms/kotov/ladder';
import type { Run } from '$lib/algorithms/kotov/run';
import { workingOf } from '$lib/algorithms/kotov/working/lines';
import {
  chainsOf,
  withFindings,
  type Findings,
  type Progress
} from '$lib/algorithms/kotov/working/progress';
import { arcsOf, BY_HAND_SIZE, capacityOf, successors, type Arc } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { arcsOfRow } from '$lib/solver/estimates';
import type { StopReason } from '$lib/solver/steps';
import { fenced, paint, type ArcHighlight, type Note, type Role } from '$lib/timeline/picture';
import type { Frame } from '$lib/timeline/timeline';
import { treeOfRoutes, type Tree } from '$lib/timeline/tree';
import { linesOf, type Working } from '$lib/timeline/working';
import type { Diagnosis } from './mistakes';
import { holds, tipOf, type Path } from './moves';
import { growsBranches, lastArcOf, type Task } from './task';
import type { Turn } from './transcript';

interface Marks {
  current?: Path;
  /** The vertex whose arcs are on show. */
  tail?: number;
  /** Whether that vertex is the start of an arc whose end is to come. */
  byEnds?: boolean;
  fault?: Diagnosis;
}

const FOUND_AS: Partial<Record<Task['kind'], Role>> = {
  threshold: 'fresh',
  branch: 'live',
  candidates: 'candidate'
};

/** For the first estimate, what matters about the target is the arcs that enter it. */
export const showsWaysIn = (run: Run, task: Task, vertex?: number): boolean =>
  task.kind === 'first-estimate' && vertex === run.problem.to;

/** Until a tree has been called complete, only arrivals are marked: the rest is the learner's to see. */
function learnersTree(run: Run, { task, found }: Turn, current?: Path): Tree | undefined {
  const { network, to } = run.problem;
  const routes = growsBranches(task) ? found : task.grown;
  const isComplete = !growsBranches(task) && task.kind !== 'threshold';
  if (!routes) return undefined;
  const heads = successors(network, run.estimates[task.iteration - 1]);

  function stopOf(route: Path): StopReason | undefined {
    const onward = heads[tipOf(route)];
    if (tipOf(route) === to) return 'target';
    if (!isComplete || routes!.some((other) => `${other}`.startsWith(`${route},`)))
      return undefined;
    if (!onward.length) return 'dead-end';
    return onward.every((head) => route.includes(head)) ? 'cycle' : 'seen';
  }
  const asked = task.kind === 'capacity' ? routes.find((route) => tipOf(route) === to) : undefined;
  return treeOfRoutes(routes, stopOf, current ?? asked);
}

/** What a turn has put into its iteration's lines, where that may differ from the method's own order. */
function findingsIn(run: Run, turn: Turn, { rows }: Findings): Partial<Findings> {
  const { task, found, outcome } = turn;
  if (task.kind === 'threshold' && !outcome)
    return {
      admitted: [...found, ...(task.implied ?? []).filter((arc) => !holds(found, arc))].map(
        lastArcOf
      ),
      isAdmitting: true
    };
  if (growsBranches(task)) {
    const grown = outcome ? { ...turn, task: { ...task, kind: 'capacity', grown: found } } : turn;
    return { branches: chainsOf(learnersTree(run, grown as Turn)!), shortened: false };
  }
  if (task.kind !== 'candidates' || outcome) return {};
  const asked = (task.row === undefined ? run.reachedIn(task.iteration) : [task.row]).map((row) => {
    const arc = found.find(([tail]) => tail === row);
    return { row, arcs: arc && [lastArcOf(arc)] };
  });
  return { rows: [...rows, ...asked] };
}

/** The working as far as `cursor`, with the learner's own picks written into it. `current` is the branch in hand. */
function learnersWorking(
  run: Run,
  turns: Turn[],
  cursor: number,
  current?: Path
): Working | undefined {
  const { progress } = run.stateAt(cursor);
  if (!progress) return undefined;
  const write = (sofar: Progress, turn: Turn): Progress => {
    const t = turn.task.iteration;
    return withFindings(sofar, t, findingsIn(run, turn, sofar.iterations[t - 1]));
  };
  const working = workingOf(run, turns.reduce(write, progress));
  if (turns.at(-1)!.outcome) return working;
  const lines = linesOf(working);
  const inHand = lines.findLast(({ formula }) =>
    formula.some(
      (token) => typeof token !== 'string' && 'stem' in token && `${token.stem}` === `${current}`
    )
  );
  const asked = lines.find(({ formula }) => formula.includes('?'));
  const isAbout = ['threshold', 'branch'].includes(turns.at(-1)!.task.kind);
  return { ...working, current: (inHand ?? (isAbout ? undefined : asked))?.key ?? working.current };
}

/** The replay's frame for the last task's answer, with the tree in the order that the learner grew it. */
export function answeredFrame(run: Run, turns: Turn[]): Frame {
  const turn = turns.at(-1)!;
  const { shownAt, solution } = turn.task;
  const base = {
    ...run.frameAt(shownAt),
    working: learnersWorking(run, turns, shownAt),
    ...(solution && { picture: solution })
  };
  const tree = learnersTree(run, turn);
  return tree ? { ...base, tree: { ...tree, capacity: base.tree?.capacity } } : base;
}

/** The replay's frame as the learner's own moves have made it, less all that would answer the task. */
export function askedFrame(
  run: Run,
  turns: Turn[],
  { current, tail, byEnds, fault }: Marks
): Frame {
  const turn = turns.at(-1)!;
  const { network } = run.problem;
  const { task, found } = turn;
  const { implied = [] } = task;
  const base = run.frameAt(task.askedAt);
  const { from, to, threshold, reached, innerArcs, plain, notes = [] } = base.picture;
  const place = fault?.place;
  const wrong = Array.isArray(place?.on) ? [place.on] : [];
  const isSmall = network.size <= BY_HAND_SIZE;
  const isColumn = !byEnds && showsWaysIn(run, task, tail);
  const fan =
    tail === undefined
      ? []
      : isColumn
        ? arcsOf(network).filter(([, head]) => head === tail)
        : arcsOfRow(network, tail).slice(0, BY_HAND_SIZE);
  const isClosed = (arc: Arc): boolean => capacityOf(network, ...arc) < (threshold ?? Infinity);
  const foundAs = FOUND_AS[task.kind];
  const highlights: ArcHighlight[] = [
    ['plain', fan.filter(isClosed)],
    // One vertex's arcs take the place of those on offer.
    ...(task.highlights ?? []).filter(([role]) => role !== 'plain' || tail === undefined),
    ...(foundAs ? [[foundAs, [...found, ...implied].map(lastArcOf)] satisfies ArcHighlight] : []),
    ['live', arcsAlong(current ?? [])],
    ['picked', wrong]
  ];
  const tip = current ? tipOf(current) : (tail ?? task.row);
  const pointer: Note[] = place ? [{ on: place.on, text: place.words, role: 'picked' }] : [];
  const isBlind = task.kind === 'threshold' || (task.stage === 6 && run.rule === 'simple');
  const arcs = paint(network, ...highlights);
  // While the next threshold set is picked, the blue arcs are no longer just the last one.
  const setsNamed: Note['on'][] = task.kind === 'threshold' ? ['fence'] : ['fence', 'threshold'];
  const newest = found.findLast((path) => path.length > 1);

  return {
    ...base,
    stage: task.stage,
    // Its rungs are the matrix's values in order, which is what these two tasks ask for.
    scale: isBlind ? ladderOf(run, { made: 0, tried: 0 }) : base.scale,
    tree: learnersTree(run, turn, current) ?? base.tree,
    working: learnersWorking(run, turns, task.askedAt, current),
    picture: place?.picture ?? {
      from,
      to,
      threshold,
      reached,
      innerArcs,
      ...(current && fenced(found.map(tipOf), found.slice(1).map(lastArcOf))),
      plain: isSmall ? undefined : isBlind ? 'all' : plain,
      arcs,
      row: place?.row ?? (isColumn || (tip === to && current) ? undefined : tip),
      column: isColumn ? tail : place?.column,
      tip,
      focus: wrong[0] ?? (foundAs && newest ? lastArcOf(newest) : undefined),
      notes: [...pointer, ...notes.filter(({ on }) => setsNamed.includes(on))]
    }
  };
}
