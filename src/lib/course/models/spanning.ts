import { counted } from '$lib/messages/format';
import { withCapacity } from '$lib/network/build';
import { arcsOf, capacityOf, type Arc, type Problem } from '$lib/network/network';
import { arcsAlong, routeCapacity } from '$lib/network/route';
import { routeText } from '$lib/network/wording';
import { paint, pictureOf, routeLayers } from '$lib/replay/picture';
import { reach } from '$lib/solver/reach';
import { maximumSpanningTree } from '$lib/solver/relatives';
import { solve } from '$lib/solver/solve';
import type { Slide } from './slide';

const bothWays = (bridges: Arc[]): Arc[] =>
  bridges.flatMap(([i, j]): Arc[] => [
    [i, j],
    [j, i]
  ]);

/** How many bridges are shown being dropped once the tree is whole. */
const LATE_DROPS = 3;

/** The maximum spanning tree of a two-way network, bridge by bridge, and then a route within it. */
export function spanningOf(problem: Problem): Slide[] {
  const { network, from, to } = problem;
  const limitOf = (arc: Arc): number => capacityOf(network, ...arc);
  const tree = maximumSpanningTree(network);
  const isKept = (bridge: Arc): boolean => tree.some((kept) => `${kept}` === `${bridge}`);
  const spare = arcsOf(network).filter(([i, j]) => !isKept([i, j]) && !isKept([j, i]));
  const routeWithin = (start: number, end: number): number[] =>
    reach(withCapacity(network, spare, 0), start, end, 0).route;
  const bridges = arcsOf(network)
    .filter(([i, j]) => i < j)
    .sort((a, b) => limitOf(b) - limitOf(a));

  const steps = bridges
    .slice(0, bridges.findLastIndex(isKept) + 1 + LATE_DROPS)
    .map((bridge, at): Slide => {
      const kept = bridges.slice(0, at + 1).filter(isKept);
      const name = `${bridge.map((end) => network.labels[end]).join('–')}, at ${limitOf(bridge)},`;
      const detour = routeWithin(...bridge);
      const isWhole = kept.length === tree.length;
      return {
        title: `${counted(kept.length, 'bridge')} kept`,
        narration: isKept(bridge)
          ? `${name} joins towns that were apart, so it is kept.${isWhole ? ' Now every town is joined to every other.' : ''}`
          : `${name} is dropped: the detour ${routeText(network, detour)} already carries ${routeCapacity(network, detour)}.`,
        picture: {
          arcs: paint(
            network,
            ['admitted', bothWays(kept)],
            ['live', isKept(bridge) ? bothWays([bridge]) : arcsAlong(detour)],
            ['blocked', isKept(bridge) ? [] : bothWays([bridge])]
          ),
          notes: [
            isKept(bridge)
              ? { on: bridge, text: 'kept', role: 'live' }
              : { on: bridge, text: 'dropped', role: 'blocked' }
          ]
        }
      };
    });

  const route = routeWithin(from, to);
  return [
    {
      title: 'No bridge yet',
      narration:
        'Take the bridges from the widest down, and keep each one that joins towns that are still apart.',
      picture: { arcs: new Map() }
    },
    ...steps,
    {
      title: 'The finished tree',
      narration:
        from === to
          ? 'Choose two different towns.'
          : `The tree’s only route, ${routeText(network, route)}, carries ${routeCapacity(network, route)}. The method, free to use every two-way bridge, also finds ${solve(network, from, to).capacity}.`,
      picture: pictureOf(
        problem,
        ['admitted', bothWays(tree)],
        ...routeLayers(network, [route], 'optimal')
      )
    }
  ];
}
