import { arrowed, grouped, isolated, listed } from '../messages/format.js';
import type { Network } from './network.js';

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
