import { ladderOf } from '$lib/algorithms/kotov/ladder';
import type { Run } from '$lib/algorithms/kotov/run';
import { arcsOf, BY_HAND_SIZE, capacityOf, type Arc } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { arcsOfRow } from '$lib/solver/estimates';
import { fenced, paint, type ArcHighlight, type Note, type Role } from '$lib/timeline/picture';
import type { Frame } from '$lib/timeline/timeline';
import { learnersTree, learnersWorking } from './learners-work';
import type { Diagnosis } from './mistakes';
import { tipOf, type Path } from './moves';
import { lastArcOf, type Task } from './task';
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
