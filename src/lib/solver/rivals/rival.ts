// What the five algorithms have in common.

/** What is known of the answer: 0 and Infinity while nothing is. */
export interface Bounds {
  low: number;
  high: number;
}

export interface Answer {
  /** 0 if there is no route. */
  capacity: number;
  /** Empty also if the algorithm finds no routes. */
  route: number[];
}

/** A step holds the algorithm's own variables, so whoever keeps one must copy it. */
export type Steps<Step> = Generator<Step & Bounds, Answer>;

export const NO_ROUTE: Answer = { capacity: 0, route: [] };

/** Vertices in the order reached, each with the one that it was reached from; -1 for the start. */
export type Reached = Map<number, number>;

export const startingAt = (from: number): Reached => new Map([[from, -1]]);

export function routeWithin(reached: Reached, vertex: number): number[] {
  const route: number[] = [];
  for (let at = vertex; at >= 0; at = reached.get(at)!) route.push(at);
  return route.reverse();
}
