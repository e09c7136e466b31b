import {
  arcsOf,
  BY_HAND_SIZE,
  capacityOf,
  cellOf,
  successors,
  type Arc
} from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { frameAt, type Frame } from '$lib/replay/frame';
import { grownTree } from '$lib/replay/grown-tree';
import { fenced, paint, type Layer, type Note, type Role } from '$lib/replay/picture';
import { arcsOfRow } from '$lib/replay/row-arcs';
import type { Run } from '$lib/replay/run';
import type { TreeFrame } from '$lib/replay/tree';
import type { StopReason } from '$lib/solver/steps';
import type { Diagnosis } from './mistakes';
import { tipOf, type Path } from './moves';
import { growsBranches, lastArcOf, type Task } from './task';
import type { Turn } from './work';

interface Marks {
  inHand?: Path;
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
function learnersTree(run: Run, { task, found }: Turn, inHand?: Path): TreeFrame | undefined {
  const { network, to } = run.problem;
  const routes = growsBranches(task) ? found : task.grown;
  const isComplete = !growsBranches(task) && task.kind !== 'threshold';
  if (!routes) return undefined;
  const heads = successors(network, run.estimates[task.iteration - 1]);

  function stopOf(route: Path): StopReason | undefined {
    const offered = heads[tipOf(route)];
    if (tipOf(route) === to) return 'target';
    if (!isComplete || routes!.some((other) => `${other}`.startsWith(`${route},`)))
      return undefined;
    if (!offered.length) return 'dead-end';
    return offered.every((head) => route.includes(head)) ? 'cycle' : 'seen';
  }
  const asked = task.kind === 'capacity' ? routes.find((route) => tipOf(route) === to) : undefined;
  return grownTree(routes, stopOf, inHand ?? asked);
}

/** The replay's frame for a task's answer, with the tree in the order that the learner grew it. */
export function answeredFrame(run: Run, turn: Turn): Frame {
  const base = frameAt(run, turn.task.shownAt);
  const tree = learnersTree(run, turn);
  return tree ? { ...base, tree: { ...tree, capacity: base.tree?.capacity } } : base;
}

/** The replay's frame as the learner's own moves have made it, less all that would answer the task. */
export function askedFrame(run: Run, turn: Turn, { inHand, tail, byEnds, fault }: Marks): Frame {
  const { network } = run.problem;
  const { task, found } = turn;
  const base = frameAt(run, task.askedAt);
  const { from, to, threshold, reached, spine, plain, notes = [] } = base.picture;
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
  const layers: Layer[] = [
    ['plain', fan.filter(isClosed)],
    // One vertex's arcs take the place of those on offer.
    ...(task.layers ?? []).filter(([role]) => role !== 'plain' || tail === undefined),
    ...(foundAs ? [[foundAs, found.map(lastArcOf)] satisfies Layer] : []),
    ['live', arcsAlong(inHand ?? [])],
    ['picked', wrong]
  ];
  const tip = inHand ? tipOf(inHand) : (tail ?? task.row);
  const pointer: Note[] = place ? [{ on: place.on, text: place.words, role: 'picked' }] : [];
  const isBlind = task.kind === 'threshold' || (task.stage === 6 && run.rule === 'simple');
  const arcs = paint(network, ...layers);
  const isSample =
    isSmall &&
    tail === undefined &&
    !!task.layers?.some(([role]) => role === 'plain') &&
    arcsOf(network).some((arc) => isClosed(arc) && !arcs.has(cellOf(network, arc)));
  const newest = found.findLast((path) => path.length > 1);

  return {
    ...base,
    stage: task.stage,
    // Its rungs are the matrix's values in order, which is what these two tasks ask for.
    ladder: isBlind ? { tried: 0, falling: false, solved: false } : base.ladder,
    tree: learnersTree(run, turn, inHand) ?? base.tree,
    picture: {
      from,
      to,
      threshold,
      reached,
      spine,
      ...(inHand && fenced(found.map(tipOf), found.slice(1).map(lastArcOf))),
      plain: isSmall ? undefined : isBlind ? 'all' : plain,
      arcs,
      isSample,
      row: place?.row ?? (isColumn || (tip === to && inHand) ? undefined : tip),
      column: isColumn ? tail : place?.column,
      tip,
      focus: wrong[0] ?? (foundAs && newest ? lastArcOf(newest) : undefined),
      notes: [...pointer, ...notes.filter(({ on }) => on === 'fence' && task.stage > 4)]
    }
  };
}
