import { arrowed, grouped, isolated, listed } from '../messages/format.js';
import type { Way } from '../messages/terms.js';
import type { Network, Problem } from './network.js';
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
  if (vertices.length > limit) names.push(`and ${grouped(vertices.length - limit)} more`);
  return `{${names.join(', ')}}`;
}

export const wayOf = (network: Network, route: readonly number[]): Way => ({
  name: routeText(network, route),
  width: capacityText(network, routeCapacity(network, route))
});

export const endsOf = ({ network, from, to }: Problem): { start: string; target: string } => ({
  start: nameOf(network, from),
  target: nameOf(network, to)
});
