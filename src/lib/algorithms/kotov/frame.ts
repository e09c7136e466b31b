// What the views show of the method at one step, whatever the detail.
import type { Message } from '$lib/messages/message';
import {
  capacityOf,
  forEachInColumn,
  forEachInRow,
  type Arc,
  type Network
} from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong, criticalArcs, routeCapacity } from '$lib/network/route';
import { arcsOfRow, temptingArcs } from '$lib/solver/estimates';
import { beyondTarget } from '$lib/solver/reach';
import {
  fenced,
  noteOn,
  pictureOf,
  routeHighlights,
  type ArcHighlight,
  type Note,
  type Picture
} from '$lib/timeline/picture';
import type { Frame } from '$lib/timeline/timeline';
import { ladderOf } from './ladder';
import { labels } from './messages';
import { narrate } from './narration';
import type { Solving, State } from './state';
import { workingOf } from './working/lines';

export function frameOf(solving: Solving, state: State): Frame {
  const { step, tried, reached, innerArcs, gained, tree, progress } = state;
  const { highlights = [], notes = [], ...marks } = marksOf(solving, state);
  return {
    title: titleOf(solving, state),
    stage: step?.stage,
    narration: narrate(solving, state),
    scale: ladderOf(solving, state),
    tree,
    working: progress && workingOf(solving, progress),
    picture: {
      ...pictureOf(solving.problem, ...highlights),
      threshold: solving.estimates[tried - 1],
      ...(reached.length && fenced(reached, innerArcs)),
      gained,
      notes: [...notes, ...setNames(solving, state)],
      ...marks
    }
  };
}

function titleOf({ problem, estimates }: Solving, { step, made: t, tried }: State): Message {
  if (step?.kind === 'no-route') return labels.noRouteTitle();
  if (!t) return labels.openingTitle();
  const estimate = capacityText(problem.network, estimates[t - 1]);
  if (step?.kind === 'found') return labels.answerTitle({ estimate });
  return (t > 1 && t > tried ? labels.loweredTitle : labels.iterationTitle)({ t, estimate });
}

type Marks = Partial<Picture> & { highlights?: ArcHighlight[] };

const onFence = (text: Message): Note => ({ on: 'fence', text, role: 'reached' });

/** G_t and I_t are named at every step that shows them. The proof has a set of its own. */
function setNames({ problem, estimates }: Solving, { step, tried: t, proof }: State): Note[] {
  if (!t || proof) return [];
  const estimate = capacityText(problem.network, estimates[t - 1]);
  const isGrowing = step!.stage < 4 && step!.kind !== 'reached';
  return [
    onFence((isGrowing ? labels.reachedSoFar : labels.reachedSet)({ t })),
    { on: 'threshold', text: labels.thresholdSet({ t, estimate }), role: 'admitted' }
  ];
}

/** The widest way out of the reached set, beside the other rows' best. */
function widestWayOut(
  { problem: { network }, estimates }: Solving,
  { tried, proposed, chosen }: State
): Marks {
  const tempting = temptingArcs(
    network,
    chosen[0][0],
    capacityOf(network, ...chosen[0]),
    estimates[tried - 1]
  );
  return {
    highlights: [
      ['blocked', tempting],
      ['candidate', proposed],
      ['chosen', chosen]
    ],
    focus: chosen[0],
    notes: [
      ...noteOn(chosen, labels.widestWayOut(), 'chosen'),
      ...noteOn(tempting, labels.backIn(), 'blocked')
    ]
  };
}

/** The end of a run: the cut that proves the answer, and the routes that cross it. */
function proofMarks(network: Network, { innerArcs, proof, tried }: State): Marks {
  const { cut, routes } = proof!;
  const cutName = tried > 1 ? labels.stuckSet({ t: tried - 1 }) : labels.fenceToCross();
  const [inside, [route = []]] = [new Set(cut), routes];
  const crossing = criticalArcs(network, route).filter(
    ([tail, head]) => inside.has(tail) && !inside.has(head)
  );
  const capacity = routeCapacity(network, route);
  const wider = arcsAlong(route).filter((arc) => capacityOf(network, ...arc) > capacity);
  return {
    ...fenced(
      cut,
      innerArcs.filter((arc) => arc.every((end) => inside.has(end)))
    ),
    highlights: routeHighlights(network, routes, 'optimal'),
    focus: crossing[0],
    notes: [
      ...noteOn(crossing, labels.criticalArc(), 'critical'),
      onFence(routes.length ? cutName : labels.noWayOut()),
      ...noteOn(wider.slice(-1), labels.optimalRoute(), 'optimal')
    ]
  };
}

/** What one step adds to the picture: the arcs that it is about, and the words on them. */
function marksOf(solving: Solving, state: State): Marks {
  const { step, proposed, chosen, tried, reached, branch = [] } = state;
  const { problem, rule, estimates } = solving;
  const { network, from, to } = problem;

  switch (step?.kind) {
    case undefined:
      return { plain: 'widest' };
    case 'maximum': {
      const isRow = step.side === 'row';
      const read: Arc[] = [];
      (isRow ? forEachInRow : forEachInColumn)(network, isRow ? from : to, (i, j) =>
        read.push([i, j])
      );
      return {
        highlights: [
          ['exit', read.slice(0, 30)],
          ['candidate', proposed]
        ],
        ...(isRow ? { row: from } : { column: to }),
        focus: chosen[0],
        notes: noteOn(chosen, isRow ? labels.fromStart() : labels.intoTarget(), 'candidate')
      };
    }
    case 'estimate':
      if (tried && rule === 'paper') return widestWayOut(solving, state);
      return {
        highlights: [
          ['candidate', proposed],
          ['chosen', chosen]
        ],
        focus: chosen[0],
        notes: noteOn(chosen, tried ? labels.nextValue() : labels.firstEstimate(), 'chosen')
      };
    case 'threshold':
    case 'admit': {
      const nearest = (state.fresh ?? []).toSorted(
        (a, b) => capacityOf(network, ...a) - capacityOf(network, ...b)
      );
      return { freshBelow: estimates[tried - 2] ?? Infinity, focus: nearest[0] };
    }
    case 'expand':
    case 'join': {
      const [row, tip] = branch.slice(-2);
      const forks = step.kind === 'expand' && step.choices.length > 1;
      return {
        highlights: [['live', arcsAlong(branch)]],
        row,
        tip,
        focus: [row, tip],
        notes: noteOn(forks ? [row] : [], labels.fork(), 'live')
      };
    }
    case 'stop': {
      const tip = branch.at(-1)!;
      const [blocked, arcs] = [step.blocked.map((head): Arc => [tip, head]), arcsAlong(branch)];
      return {
        highlights: [
          ['blocked', blocked],
          ['live', arcs]
        ],
        row: step.reason === 'target' ? undefined : tip,
        tip,
        focus: blocked[0] ?? arcs.at(-1),
        notes: noteOn([...blocked, tip], labels[step.reason](), blocked.length ? 'blocked' : 'live')
      };
    }
    case 'candidate': {
      const exits = arcsOfRow(network, step.row).filter(([, head]) => !reached.includes(head));
      const tempting = temptingArcs(network, step.row, step.value, estimates[tried - 1]);
      return {
        highlights: [
          ['exit', exits.slice(0, 12)],
          ['blocked', tempting],
          ['candidate', proposed]
        ],
        row: step.row,
        focus: chosen[0],
        notes: [
          ...noteOn(chosen, labels.bestInRow(), 'candidate'),
          ...noteOn(tempting, labels.backIn(), 'blocked')
        ]
      };
    }
    case 'reached':
    case 'trapped':
    case 'round':
      if (reached.includes(to)) {
        // Only the tree of branches is whole at this step; the other details stop on arriving.
        const beyond =
          step.kind === 'reached' ? beyondTarget(problem, reached, estimates[tried - 1]) : [];
        return { notes: noteOn(beyond, labels.beyondTarget(), 'blocked') };
      }
      return step.kind === 'round' && proposed.length
        ? widestWayOut(solving, state)
        : { highlights: [['candidate', proposed]] };
    case 'found':
    case 'no-route':
      return proofMarks(network, state);
    case 'shorten':
      return {};
  }
}
