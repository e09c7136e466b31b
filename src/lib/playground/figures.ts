// The playground's pictures of an answer. The screen and the exports are both drawn from them.

import type { Run } from '$lib/algorithms/kotov/run';
import { pairsOf } from '$lib/layout/pairs';
import { isHuge, MOST_MARKS } from '$lib/layout/sizing';
import { msg, type Message } from '$lib/messages/message';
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
import { arcsAt, arcsChangedBy, closes, underWhatIfs, type WhatIf } from '$lib/network/what-if';
import { endsOf, nameOf, provisoOf, routeText, setText } from '$lib/network/wording';
import type { Strengthening } from '$lib/solver/strengthening';
import {
  fenced,
  pictureOf,
  routeHighlights,
  type ArcHighlight,
  type Illustration,
  type Note,
  type Picture
} from '$lib/timeline/picture';
import type { Frame } from '$lib/timeline/timeline';
import type { PosedProblem } from './document/document';
import { labels, say } from './messages';
import type { Solved } from './solver.svelte';

const MOST_NOTES = 4;

/** A two-way arc gets its role both ways, or an arrowhead would make it look one-way. */
const bothWays = (network: Network, ...highlights: ArcHighlight[]): ArcHighlight[] =>
  highlights.map(([role, arcs]) => [
    role,
    arcs.flatMap((arc): Arc[] => (isTwoWay(network, arc) ? [arc, turned(arc)] : [arc]))
  ]);

/** To be clicked, every arc has to be drawn, unless they would make a solid web. */
const plainFor = (network: Network): Picture['plain'] =>
  !isHuge(network) &&
  network.size > BY_HAND_SIZE &&
  pairsOf(network).pairs.length > 6 * network.size
    ? 'widest'
    : 'all';

/** The optimal route, with words on its critical arc. */
function routeMarks(solved?: Solved): { highlights: ArcHighlight[]; notes: Note[] } {
  if (!solved?.analysis.capacity) return { highlights: [], notes: [] };
  const [{ network }, { route }] = [solved.problem, solved.analysis];
  return {
    highlights: routeHighlights(network, [route], 'optimal'),
    notes: [{ on: criticalArcs(network, route)[0], text: labels.criticalArc(), role: 'critical' }]
  };
}

/** What the route in a picture of `drawn` carries, and what holds it to that. */
function routeSentence(
  { problem, analysis: { capacity, route } }: Solved,
  drawn: Network
): Message[] {
  const { network } = problem;
  const values = { ...endsOf(problem), proviso: provisoOf(network) };
  if (!capacity) return [say.noRoute(values)];
  const [critical, ...tied] = criticalArcs(network, route);
  return [
    say.route({ ...values, answer: measured(drawn, capacity) }),
    say.critical({ arc: routeText(network, critical), tied: tied.length })
  ];
}

/** What a replay shows before it is played: the route, or else the cut that has no way out. */
export function openingFrame(solved: Solved, run: Run, whatIfs: readonly WhatIf[] = []): Frame {
  const [last, { problem, analysis }] = [run.frameAt(run.length), solved];
  const closed = whatIfs.filter(closes);
  const frame = {
    ...last,
    title: labels.answer(),
    stage: undefined,
    picture: { ...last.picture, closed }
  };

  if (!analysis.capacity) return { ...frame, narration: [last.narration, say.pressPlay()].flat() };
  const { highlights, notes } = routeMarks(solved);
  const { network } = problem;
  return {
    ...frame,
    picture: {
      ...pictureOf(problem, ...highlights),
      notes,
      closed,
      plain: 'widest',
      focus: notes[0].on as Arc
    },
    narration: [
      say.carries({ answer: measured(network, analysis.capacity), proviso: provisoOf(network) }),
      say.pressPlay()
    ]
  };
}

/** The network as it is, with its route. */
export function drawingFigure(
  problem: Problem,
  solved?: Solved,
  ...over: ArcHighlight[]
): Illustration {
  const { network } = problem;
  const { highlights, notes } = routeMarks(solved);
  return {
    network,
    picture: {
      ...pictureOf(problem, ...bothWays(network, ...highlights, ...over)),
      notes,
      plain: plainFor(network)
    },
    sentence: solved ? routeSentence(solved, network) : []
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
export function whatIfFigure(
  problem: PosedProblem,
  after?: Solved,
  plan?: Strengthening
): Illustration {
  const { whatIfs, need } = problem;
  const network = widenedOnly(problem.network)(whatIfs);
  const closed = whatIfs.filter(closes);
  const blocked = closed.flatMap((whatIf) =>
    'vertex' in whatIf ? arcsAt(network, whatIf.vertex) : arcsChangedBy(whatIf)
  );
  const { highlights, notes: onRoute } = plan?.route.length
    ? {
        highlights: [
          ['live', arcsAlong(plan.route)],
          ['chosen', plan.weak]
        ] as ArcHighlight[],
        notes: plan.weak.map((on): Note => ({ on, text: labels.widen(), role: 'chosen' }))
      }
    : routeMarks(after);
  const notes = [
    ...whatIfs.slice(-MOST_NOTES).map((whatIf): Note => ({
      on: 'vertex' in whatIf ? whatIf.vertex : whatIf.arc,
      text: closes(whatIf) ? labels.closed() : labels.widened(),
      role: 'picked'
    })),
    ...onRoute.slice(0, network.size > MOST_MARKS ? 1 : MOST_NOTES)
  ];
  const marked = bothWays(after?.problem.network ?? network, ...highlights);
  const picture = {
    ...pictureOf({ ...problem, network }, ['blocked', blocked], ...marked),
    notes,
    closed,
    plain: plainFor(network)
  };
  const meanings = { blocked: msg`closed`, live: msg`the planned route`, chosen: msg`to widen` };
  const figure = {
    network,
    picture,
    meanings,
    sentence: after ? routeSentence(after, network) : []
  };
  if (!after) return figure;

  const { capacity, cut } = after.analysis;
  if (need && plan?.route.length) {
    // The need is the user's own number, so the one that it is set against is not rounded either.
    const [answer, needed] = [capacity, need].map((value) => measuredExactly(network, value));
    const sentence = say.plan({ answer, need: needed, count: plan.weak.length });
    return { ...figure, sentence };
  }
  if (capacity) return figure;
  const inside = new Set(cut);
  if (network.size > MOST_MARKS) return { ...figure, picture: { ...picture, reached: inside } };
  const innerArcs = arcsOf(after.problem.network).filter((arc) =>
    arc.every((end) => inside.has(end))
  );
  const trapped: Note = { on: 'fence', text: labels.noWayOut(), role: 'reached' };
  return {
    ...figure,
    picture: { ...picture, ...fenced(cut, innerArcs), notes: [...notes, trapped] }
  };
}

/** Why no route is wider. */
export function proofOf({
  problem: { network, to },
  analysis: { capacity, cut, exits, tiedExits }
}: Solved): Message {
  const values = {
    cut: setText(network, cut),
    target: nameOf(network, to),
    proviso: provisoOf(network)
  };
  const arcs = exits.map((arc) => routeText(network, arc));
  return capacity
    ? say.cutHolds({ ...values, answer: measured(network, capacity), exits: arcs, tied: tiedExits })
    : say.cutIsShut(values);
}
