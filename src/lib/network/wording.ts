import { arrowed, grouped, isolated, listed } from '../messages/format.js';
import { msg } from '../messages/message.js';
import type { Proviso, RouteLabel } from '../messages/terms.js';
import { once } from './memo.js';
import { cellOf, type Arc, type Network, type Problem } from './network.js';
import { capacityText } from './number-style.js';
import { routeCapacity } from './route.js';

export const nameOf = ({ labels }: Network, vertex: number): string => isolated(labels[vertex]);

/** A route or an arc. */
export const routeText = ({ labels }: Network, route: readonly number[], twoWay = false): string =>
  arrowed(
    route.map((vertex) => labels[vertex]),
    twoWay
  );

export const routesText = (network: Network, routes: readonly number[][], limit = 4): string =>
  listed(
    routes.map((route) => routeText(network, route)),
    limit
  );

export function setText(network: Network, vertices: readonly number[], limit = 12): string {
  const names = vertices.slice(0, limit).map((vertex) => nameOf(network, vertex));
  if (vertices.length > limit) names.push(msg`and ${grouped(vertices.length - limit)} more`);
  return `{${names.join(', ')}}`;
}

export const routeLabel = (network: Network, route: readonly number[]): RouteLabel => ({
  name: routeText(network, route),
  width: capacityText(network, routeCapacity(network, route))
});

export const endsOf = ({ network, from, to }: Problem): { start: string; target: string } => ({
  start: nameOf(network, from),
  target: nameOf(network, to)
});

/** The arcs with no capacity, a two-way one once. */
export const unratedLinks = once((network: Network): { arc: Arc; twoWay: boolean }[] => {
  const cells = new Set(network.unrated?.map((arc) => cellOf(network, arc)));
  return (network.unrated ?? [])
    .map((arc) => ({ arc, twoWay: cells.has(cellOf(network, [arc[1], arc[0]])) }))
    .filter(({ arc, twoWay }) => !twoWay || arc[0] < arc[1]);
});

export const unratedNames = (network: Network): string[] =>
  unratedLinks(network).map(({ arc, twoWay }) =>
    arrowed(
      arc.map((end) => network.labels[end]),
      twoWay,
      ' '
    )
  );

/** What every answer must add while it rests on zones or on arcs left out. */
export const provisoOf = (network: Network): Proviso => ({
  hasZones: !!network.zones,
  unrated: unratedLinks(network).length
});
