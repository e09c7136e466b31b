// Kruskal's maximum spanning tree of a two-way network, arc by arc, and then a route within it.
import { counted } from '$lib/messages/format';
import { defineMessages } from '$lib/messages/message';
import type { RouteLabel } from '$lib/messages/terms';
import { networkOf } from '$lib/network/build';
import { turned, type Arc, type Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong } from '$lib/network/route';
import { nameOf, routeLabel } from '$lib/network/wording';
import { reach } from '$lib/solver/reach';
import { spanningEdges } from '$lib/solver/relatives';
import { solve } from '$lib/solver/solve';
import { noteOn, paint, pictureOf, routeHighlights } from '$lib/timeline/picture';
import { timelineOf, type Frame, type Timeline } from '$lib/timeline/timeline';

type Edge = { ends: string[]; width: string };

const say = defineMessages('kruskal', {
  subject: () => 'The maximum spanning tree',
  title: (v: { count: number }) =>
    v.count ? `${counted(v.count, 'arc')} kept` : 'No arc kept yet',
  lastTitle: () => 'The finished tree',
  opening: () =>
    'We take the two-way arcs from the widest down, and keep each one whose ends are not yet connected.',
  keep: (v: Edge) =>
    `The ${v.width} joins ${v.ends.join(' and ')}, which were not yet connected, so we keep it.`,
  whole: () => 'Now every vertex is connected to every other.',
  drop: (v: Edge & { detour: RouteLabel }) =>
    `We drop the ${v.width} between ${v.ends.join(' and ')}, because the detour ${v.detour.name} already carries ${v.detour.width}.`,
  route: (v: { route: RouteLabel; best: string }) =>
    `The tree’s only route, ${v.route.name}, carries ${v.route.width}. Kotov’s method, which may use every arc, also finds ${v.best}.`,
  sameEnds: () => 'Choose two different vertices.',
  kept: () => 'kept',
  dropped: () => 'dropped'
});

const bothWays = (edges: Arc[]): Arc[] => edges.flatMap((arc) => [arc, turned(arc)]);

/** How many edges are shown being dropped once the tree is whole. */
const LATE_DROPS = 3;

function* frames(problem: Problem): Generator<Frame> {
  const { network, from, to } = problem;
  const kept: Arc[] = [];
  const routeWithin = (start: number, end: number): number[] =>
    reach(
      networkOf(network.labels, (add) => bothWays(kept).forEach((arc) => add(...arc, 1))),
      start,
      end,
      1
    ).route;

  yield { title: say.title({ count: 0 }), narration: say.opening(), picture: { arcs: new Map() } };

  let late = 0;
  for (const { edge, isKept } of spanningEdges(network)) {
    if (kept.length === network.size - 1 && ++late > LATE_DROPS) break;
    if (isKept) kept.push(edge);
    const named = {
      ends: edge.map((end) => nameOf(network, end)),
      width: routeLabel(network, edge).width
    };
    const detour = routeWithin(...edge);
    yield {
      title: say.title({ count: kept.length }),
      narration: isKept
        ? [say.keep(named), ...(kept.length === network.size - 1 ? [say.whole()] : [])]
        : say.drop({ ...named, detour: routeLabel(network, detour) }),
      picture: {
        arcs: paint(
          network,
          ['admitted', bothWays(kept)],
          ['live', arcsAlong(detour)],
          [isKept ? 'live' : 'blocked', bothWays([edge])]
        ),
        notes: isKept
          ? noteOn([edge], say.kept(), 'live')
          : noteOn([edge], say.dropped(), 'blocked')
      }
    };
  }

  const route = routeWithin(from, to);
  yield {
    title: say.lastTitle(),
    narration:
      from === to
        ? say.sameEnds()
        : say.route({
            route: routeLabel(network, route),
            best: capacityText(network, solve(network, from, to).capacity)
          }),
    picture: pictureOf(
      problem,
      ['admitted', bothWays(kept)],
      ...routeHighlights(network, [route], 'optimal')
    )
  };
}

export const kruskalTimeline = (problem: Problem): Timeline =>
  timelineOf(problem.network, say.subject(), frames(problem));
