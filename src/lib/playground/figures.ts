// The playground's pictures of an answer. The screen and the exports are both drawn from them.

import { pairsOf } from '$lib/layout/pairs';
import { MOST_MARKS } from '$lib/layout/sizing';
import { counted } from '$lib/messages/format';
import { once } from '$lib/network/memo';
import {
  arcsOf,
  BY_HAND_SIZE,
  isTwoWay,
  turned,
  type Arc,
  type Network,
  type Problem
} from '$lib/network/network';
import { measured, measuredExactly } from '$lib/network/number-style';
import { arcsAlong, criticalArcs } from '$lib/network/route';
import { proviso } from '$lib/network/unrated';
import { arcsAt, arcsChangedBy, closes, underWhatIfs, type WhatIf } from '$lib/network/what-if';
import { nameOf, routeText } from '$lib/network/wording';
import { frameAt, type Frame } from '$lib/replay/frame';
import {
  fenced,
  pictureOf,
  routeLayers,
  type Layer,
  type Note,
  type Picture
} from '$lib/replay/picture';
import type { Run } from '$lib/replay/run';
import type { Strengthening } from '$lib/solver/strengthening';
import type { Figure } from '$lib/write/pictures/figure';
import type { PosedProblem } from './document/document';
import type { Solved } from './solver.svelte';

const MOST_NOTES = 4;

/** A two-way bridge gets its role both ways, or an arrowhead would make it look one-way. */
const asBridges = (network: Network, ...layers: Layer[]): Layer[] =>
  layers.map(([role, arcs]) => [
    role,
    arcs.flatMap((arc): Arc[] => (isTwoWay(network, arc) ? [arc, turned(arc)] : [arc]))
  ]);

/** To be clicked, every arc has to be drawn, unless they would make a solid web. */
const plainFor = (network: Network): Picture['plain'] =>
  !network.rows && network.size > BY_HAND_SIZE && pairsOf(network).pairs.length > 6 * network.size
    ? 'widest'
    : 'all';

/** The optimal route, with words on its critical arc. */
function routeMarks(solved?: Solved): { layers: Layer[]; notes: Note[] } {
  if (!solved?.analysis.capacity) return { layers: [], notes: [] };
  const [{ network }, { route }] = [solved.problem, solved.analysis];
  return {
    layers: routeLayers(network, [route], 'optimal'),
    notes: [{ on: criticalArcs(network, route)[0], text: 'critical arc', role: 'critical' }]
  };
}

/** What the route in a picture of `drawn` carries, and what holds it to that. */
function routeSentence({ problem, analysis: { capacity, route } }: Solved, drawn: Network): string {
  const { network, from, to } = problem;
  const pair = `from ${nameOf(network, from)} to ${nameOf(network, to)}`;
  if (!capacity) return `No route leads ${pair}${proviso(network)}.`;
  const [critical, ...tied] = criticalArcs(network, route);
  const arc = routeText(network, critical);
  return `The optimal route ${pair} carries ${measured(drawn, capacity)}${proviso(network)}. Its critical arc is ${arc}${tied.length ? `, tied with ${tied.length} more` : ''}.`;
}

/** What a replay shows before it is played: the route, or else the cut that has no way out. */
export function openingFrame(solved: Solved, run: Run, whatIfs: readonly WhatIf[] = []): Frame {
  const [last, { problem, analysis }] = [frameAt(run, run.length), solved];
  const closed = whatIfs.filter(closes);
  const frame = {
    ...last,
    title: 'The answer',
    stage: undefined,
    picture: { ...last.picture, closed }
  };
  const invitation = 'Press Play to see how it was found.';
  if (!analysis.capacity) return { ...frame, narration: `${last.narration} ${invitation}` };
  const { layers, notes } = routeMarks(solved);
  const carried = measured(problem.network, analysis.capacity) + proviso(problem.network);
  return {
    ...frame,
    picture: {
      ...pictureOf(problem, ...layers),
      notes,
      closed,
      plain: 'widest',
      focus: notes[0].on as Arc
    },
    narration: `This optimal route carries ${carried}. ${invitation}`
  };
}

/** The network as it is, with its route. */
export function drawingFigure(problem: Problem, solved?: Solved, ...over: Layer[]): Figure {
  const { network } = problem;
  const { layers, notes } = routeMarks(solved);
  return {
    network,
    picture: {
      ...pictureOf(problem, ...asBridges(network, ...layers, ...over)),
      notes,
      plain: plainFor(network)
    },
    sentence: solved ? routeSentence(solved, network) : ''
  };
}

/** What is closed is still drawn, so that it can be opened again. */
const widenedOnly = once((network: Network) =>
  once((whatIfs: WhatIf[]) =>
    underWhatIfs(
      network,
      whatIfs.filter((whatIf) => !closes(whatIf))
    )
  )
);

/** The network with its closures marked, and the route that is left or the one that is planned. */
export function whatIfFigure(problem: PosedProblem, after?: Solved, plan?: Strengthening): Figure {
  const { whatIfs, need } = problem;
  const network = widenedOnly(problem.network)(whatIfs);
  const closed = whatIfs.filter(closes);
  const blocked = closed.flatMap((whatIf) =>
    'vertex' in whatIf ? arcsAt(network, whatIf.vertex) : arcsChangedBy(whatIf)
  );
  const { layers, notes: onRoute } = plan?.route.length
    ? {
        layers: [
          ['live', arcsAlong(plan.route)],
          ['chosen', plan.weak]
        ] as Layer[],
        notes: plan.weak.map((on): Note => ({ on, text: 'strengthen', role: 'chosen' }))
      }
    : routeMarks(after);
  const notes = [
    ...whatIfs.slice(-MOST_NOTES).map((whatIf): Note => ({
      on: 'vertex' in whatIf ? whatIf.vertex : whatIf.arc,
      text: closes(whatIf) ? 'closed' : 'widened',
      role: 'picked'
    })),
    ...onRoute.slice(0, network.size > MOST_MARKS ? 1 : MOST_NOTES)
  ];
  const marked = asBridges(after?.problem.network ?? network, ...layers);
  const picture = {
    ...pictureOf({ ...problem, network }, ['blocked', blocked], ...marked),
    notes,
    closed,
    plain: plainFor(network)
  };
  const meanings = { blocked: 'closed', live: 'the planned route', chosen: 'to strengthen' };
  const figure = {
    network,
    picture,
    meanings,
    sentence: after ? routeSentence(after, network) : ''
  };
  if (!after) return figure;

  const { capacity, cut } = after.analysis;
  if (need && plan?.route.length) {
    // The load is the user's own number, so the one that it is set against is not rounded either.
    const [carried, load] = [capacity, need].map((value) => measuredExactly(network, value));
    const sentence = `At most ${carried} gets through. To carry ${load}, strengthen ${counted(plan.weak.length, 'bridge')} on the route shown; no route needs fewer.`;
    return { ...figure, sentence };
  }
  if (capacity) return figure;
  const inside = new Set(cut);
  if (network.size > MOST_MARKS) return { ...figure, picture: { ...picture, reached: inside } };
  const spine = arcsOf(after.problem.network).filter((arc) => arc.every((end) => inside.has(end)));
  const trapped: Note = { on: 'fence', text: 'no way out', role: 'reached' };
  return { ...figure, picture: { ...picture, ...fenced(cut, spine), notes: [...notes, trapped] } };
}
