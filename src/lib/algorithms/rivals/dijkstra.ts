import { MOST_MARKS } from '$lib/layout/sizing';
import { grouped, listed } from '$lib/messages/format';
import { defineMessages, mark, marked, msg } from '$lib/messages/message';
import { isMap } from '$lib/network/examples';
import { capacityOf, verticesOf, type Arc, type Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { nameOf } from '$lib/network/wording';
import type { DijkstraStep } from '$lib/solver/rivals/dijkstra';
import { fenced, pictureOf, type Note, type Picture } from '$lib/timeline/picture';
import { common, treeArcs, type Telling } from './telling';

const say = defineMessages('dijkstra', {
  name: () => msg`Dijkstra’s algorithm`,
  shortName: () => msg`Dijkstra`,
  idea: () =>
    marked`Dijkstra’s algorithm gives each vertex an ${mark('live', 'offer')}, the most that is known to get there. It keeps the offers in order, and always settles the best one next.`,
  title: (v: { count: number; all: number }) =>
    msg`Settled: ${grouped(v.count)} of ${grouped(v.all)}`,
  settle: (v: { here: string; raised: string[]; cap?: string }) =>
    v.raised.length
      ? marked`We ${mark('reached', 'settle')} ${v.here}, and its arcs raise the ${mark('live', v.raised.length > 1 ? 'offers' : 'offer')} at ${listed(v.raised, 4)}${v.cap ? `, though not above its own ${v.cap}` : ''}.`
      : marked`We ${mark('reached', 'settle')} ${v.here}, but none of its arcs makes a better offer.`,
  spread: (v: { count: number }) =>
    marked`By now ${grouped(v.count)} vertices are ${mark('reached', 'settled')}, one at a time.`,
  next: (v: { vertex: string; width: string }) =>
    marked`The ${mark('chosen', 'best offer')} still open is ${v.width}, at ${v.vertex}, and no route can beat that.`,
  noneOpen: () => msg`No offer is open.`,
  arrived: () => msg`The best offer is the target’s own, so it is final.`,
  shutIn: () => msg`Every vertex with an offer is settled, and the target has none.`,
  offer: (v: { width: string; isBest: boolean }) =>
    `${v.isBest ? msg`best offer` : msg`offer`}\u00a0${v.width}`
});

/** The best offers get their arcs and their numbers. More would bury the graph. */
const MOST_SHOWN = 12;

function pictureAt(problem: Problem, step: DijkstraStep, isOver = false): Picture {
  const { network, from } = problem;
  const { offers, via, raised, next } = step;
  const settled = isOver && next >= 0 ? new Set([...step.settled, next]) : step.settled;
  const tree = treeArcs(
    network,
    [...settled].map((vertex) => [vertex, via[vertex]])
  );
  const isCrowd = network.size > MOST_MARKS;
  const others = verticesOf(network.size)
    .filter((vertex) => offers[vertex] && !settled.has(vertex) && vertex !== next)
    .sort((a, b) => offers[b] - offers[a]);
  const open = next < 0 || isOver ? [] : [next, ...others].slice(0, MOST_SHOWN);
  const arcs = open.map((vertex): Arc => [via[vertex], vertex]);

  function tagOf(vertex: number): string | undefined {
    if (vertex === from) return '∞';
    const values = [isOver ? 0 : raised.get(vertex), offers[vertex]];
    return (
      values.flatMap((value) => (value ? capacityText(network, value) : [])).join(' → ') ||
      undefined
    );
  }
  const notes = open.slice(0, isCrowd ? 1 : MOST_SHOWN).map((on): Note => ({
    on,
    text: say.offer({ width: capacityText(network, offers[on]), isBest: on === next }),
    role: on === next ? 'chosen' : 'live'
  }));

  const picture = pictureOf(
    problem,
    ['admitted', isCrowd ? [] : tree],
    ['live', arcs],
    ['chosen', arcs.slice(0, 1)]
  );
  // A crowd shows the arcs that are as wide as the last settled offer, in place of thousands of the tree's.
  const threshold = isCrowd ? offers[step.vertex] : undefined;
  // The map has room for the values on its islands.
  return isMap(network)
    ? { ...picture, reached: settled, plain: 'all', tags: verticesOf(network.size).map(tagOf) }
    : { ...picture, ...fenced(settled, tree), threshold, focus: arcs[0], notes };
}

export const dijkstra: Telling<DijkstraStep> = {
  name: say.name(),
  shortName: say.shortName(),
  idea: say.idea(),
  gives: () => common.oneRoute(),

  frameOf(problem, step, before) {
    const { network } = problem;
    const { vertex, settled, offers, next } = step;
    const raised = [...step.raised.keys()];
    const isCapped = raised.some((other) => offers[other] < capacityOf(network, vertex, other));
    return {
      title: say.title({ count: settled.size, all: network.size }),
      narration: [
        step.skipped
          ? say.spread({ count: settled.size })
          : say.settle({
              here: nameOf(network, vertex),
              raised: raised.map((other) => nameOf(network, other)),
              cap: isCapped ? capacityText(network, offers[vertex]) : undefined
            }),
        next < 0
          ? say.noneOpen()
          : say.next({ vertex: nameOf(network, next), width: capacityText(network, offers[next]) })
      ],
      picture: {
        ...pictureAt(problem, step),
        row: vertex,
        gained: settled.size - (before?.settled.size ?? 0)
      }
    };
  },

  ending: (problem, last, { capacity }) => ({
    reason: capacity ? say.arrived() : say.shutIn(),
    picture: pictureAt(problem, last, true)
  })
};
