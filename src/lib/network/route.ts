import { capacityOf, type Arc, type Network } from './network.js';

export const arcsAlong = (route: readonly number[]): Arc[] =>
  route.slice(1).map((vertex, i) => [route[i], vertex]);

/** The route as far as each of its vertices, from the start alone to the whole of it. */
export const stemsOf = (route: readonly number[]): number[][] =>
  route.map((_, depth) => route.slice(0, depth + 1));

export const capacitiesAlong = (network: Network, route: readonly number[]): number[] =>
  arcsAlong(route).map((arc) => capacityOf(network, ...arc));

/** The capacity of the weakest arc: 0 if an arc is missing, Infinity for a lone vertex. */
export const routeCapacity = (network: Network, route: readonly number[]): number =>
  capacitiesAlong(network, route).reduce((a, b) => Math.min(a, b), Infinity);

export function criticalArcs(network: Network, route: readonly number[]): Arc[] {
  const capacity = routeCapacity(network, route);
  return arcsAlong(route).filter((arc) => capacityOf(network, ...arc) === capacity);
}

/** Follows `parent` back from `vertex` to the root, whose parent is -1. */
export function routeTo(parent: ArrayLike<number>, vertex: number): number[] {
  const route: number[] = [];
  for (let v = vertex; v >= 0; v = parent[v]) route.push(v);
  return route.reverse();
}
