import { capacityOf, forEachInColumn, forEachInRow, type Arc } from '$lib/network/network';
import { arcsAlong, criticalArcs, routeTo } from '$lib/network/route';
import { beyondTarget } from '$lib/solver/reach';
import type { Standing } from './frame';
import { fenced, noteBeyond, routeLayers, type Layer, type Note, type Picture } from './picture';
import type { ReachRun } from './reach-run';
import { arcsOfRow, temptingArcs } from './row-arcs';
import type { Run } from './run';

type Markings = Partial<Picture> & { layers?: Layer[] };

/** A note on the first of some arcs, if there is one. */
const noteOn = ([arc]: readonly Arc[], text: string, role: Note['role']): Note[] =>
  arc ? [{ on: arc, text, role }] : [];

const onFence = (text: string): Note => ({ on: 'fence', text, role: 'reached' });

const TRAPPED = onFence('the truck is trapped here');

/** The widest way out of the fence, beside the other rows' candidates. */
function widestWayOut(run: Run, standing: Standing, arcs: Arc[]): Markings {
  const { network } = run.problem;
  const tempting = temptingArcs(
    network,
    arcs[0][0],
    capacityOf(network, ...arcs[0]),
    run.estimates[standing.tried - 1]
  );
  return {
    layers: [
      ['blocked', tempting],
      ['candidate', standing.proposed],
      ['chosen', arcs]
    ],
    focus: arcs[0],
    notes: [
      ...noteOn(arcs, 'the widest way out', 'chosen'),
      TRAPPED,
      ...noteOn(tempting, 'back in', 'blocked')
    ]
  };
}

/** The end of a run: the cut that proves the answer, and the routes that cross it. */
function proof(
  { problem: { network } }: Run,
  { spine }: Standing,
  cut: number[],
  routes: number[][]
): Markings {
  const inside = new Set(cut);
  const critical = routes.length ? criticalArcs(network, routes[0]) : [];
  const crossing = critical.filter(([tail, head]) => inside.has(tail) && !inside.has(head));
  const last = routes.length
    ? arcsAlong(routes[0])
        .filter((arc) => capacityOf(network, ...arc) > capacityOf(network, ...critical[0]))
        .slice(-1)
    : [];
  return {
    ...fenced(
      cut,
      spine.filter((arc) => arc.every((end) => inside.has(end)))
    ),
    layers: routeLayers(network, routes, 'optimal'),
    focus: crossing[0],
    notes: [
      ...noteOn(crossing, 'critical arc', 'critical'),
      onFence(routes.length ? 'the proof: no wider way out' : 'no way out'),
      ...noteOn(last, 'optimal route', 'optimal')
    ]
  };
}

/** What one step adds to the picture: the arcs that it is about, and the words on them. */
export function markingsOf(run: Run, standing: Standing): Markings {
  const { step, proposed, tried, reached } = standing;
  const { network, from, to } = run.problem;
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
        layers: [
          ['exit', read.slice(0, 30)],
          ['candidate', proposed]
        ],
        ...(isRow ? { row: from } : { column: to }),
        focus: step.arcs[0],
        notes: noteOn(step.arcs, isRow ? 'the widest way out' : 'the widest way in', 'candidate')
      };
    }
    case 'estimate': {
      if (!step.maxima && run.rule === 'paper') return widestWayOut(run, standing, step.arcs);
      const words = step.maxima ? 'the first estimate' : 'the next value down';
      return {
        layers: [
          ['candidate', proposed],
          ['chosen', step.arcs]
        ],
        focus: step.arcs[0],
        notes: noteOn(step.arcs, words, 'chosen')
      };
    }
    case 'threshold':
    case 'admit': {
      const nearest = (standing.fresh ?? []).toSorted(
        (a, b) => capacityOf(network, ...a) - capacityOf(network, ...b)
      );
      return {
        freshBelow: run.estimates[tried - 2] ?? Infinity,
        focus: nearest[0],
        notes: noteOn(nearest, tried > 1 ? 'now wide enough' : 'wide enough', 'admitted')
      };
    }
    case 'expand':
    case 'join': {
      const route =
        step.kind === 'expand'
          ? step.route
          : routeTo((run as ReachRun).analysis.history.parent, step.arc[1]);
      const [row, tip] = route.slice(-2);
      const forks = step.kind === 'expand' && step.choices.length > 1;
      return {
        layers: [['live', arcsAlong(route)]],
        row,
        tip,
        focus: [row, tip],
        notes: forks ? [{ on: row, text: 'fork', role: 'live' }] : []
      };
    }
    case 'stop': {
      const tip = step.route.at(-1)!;
      const [blocked, arcs] = [step.blocked.map((head): Arc => [tip, head]), arcsAlong(step.route)];
      const words = {
        target: 'arrived',
        'dead-end': 'dead end',
        cycle: 'a cycle',
        seen: 'seen before'
      }[step.reason];
      return {
        layers: [
          ['blocked', blocked],
          ['live', arcs]
        ],
        row: step.reason === 'target' ? undefined : tip,
        tip,
        focus: blocked[0] ?? arcs.at(-1),
        notes: [{ on: blocked[0] ?? tip, text: words, role: blocked.length ? 'blocked' : 'live' }]
      };
    }
    case 'candidate': {
      const exits = arcsOfRow(network, step.row)
        .filter(([, head]) => !reached.includes(head))
        .slice(0, 12);
      const tempting = temptingArcs(network, step.row, step.value, run.estimates[tried - 1]);
      return {
        layers: [
          ['exit', exits],
          ['blocked', tempting],
          ['candidate', proposed]
        ],
        row: step.row,
        focus: step.arcs[0],
        notes: [
          ...noteOn(
            step.arcs,
            reached.length > 1 ? 'widest from here' : 'widest way out',
            'candidate'
          ),
          TRAPPED,
          ...noteOn(tempting, 'back in', 'blocked')
        ]
      };
    }
    case 'reached':
    case 'trapped':
    case 'round': {
      if (reached.includes(to)) {
        // Only the tree of branches is whole at this step; the other details stop on arriving.
        const beyond =
          step.kind === 'reached'
            ? beyondTarget(run.problem, reached, run.estimates[tried - 1])
            : [];
        return { notes: [...noteBeyond(beyond), onFence('the target is inside')] };
      }
      if (step.kind !== 'round' || !proposed.length)
        return { layers: [['candidate', proposed]], notes: [TRAPPED] };
      const widest = capacityOf(network, ...proposed[0]);
      return widestWayOut(
        run,
        standing,
        proposed.filter((arc) => capacityOf(network, ...arc) === widest)
      );
    }
    case 'found':
      return proof(
        run,
        standing,
        step.cut,
        step.routes.map(({ vertices }) => vertices)
      );
    case 'answer':
      return proof(run, standing, step.cut, [step.route]);
    case 'no-route':
      return proof(run, standing, step.cut, []);
    case 'shorten':
      return {};
  }
}
