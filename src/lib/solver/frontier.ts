import type { Network } from '../network/network.js';
import { MatrixFrontier } from './matrix-frontier.js';
import { RowsFrontier } from './rows-frontier.js';

/**
 * The reached set I, with the arcs that leave it. I only grows as the estimate falls, so keeping it
 * between iterations means that each row is read once. It is all of the method that knows the store.
 */
export interface Frontier {
  /** The first `count` are the vertices of I, in the order in which they were reached. */
  readonly order: Int32Array;
  readonly count: number;
  /** For each vertex of I, the one from which it was reached; -1 for the start. */
  readonly parent: Int32Array;
  /**
   * Step 3° without the tree: reaches out over arcs of at least `estimate`, and tells whether the
   * target was reached. With `exhaustive`, I is completed even after that.
   */
  grow(estimate: number, exhaustive?: boolean): boolean;
  /** Steps 5° and 6°: the widest arc that leaves I, or 0. */
  widestLeaving(): number;
}

/** Nothing is reached through `to`. With -1 for it, an exhaustive frontier reaches all that it can. */
export const frontierOf = (network: Network, from: number, to: number): Frontier =>
  network.rows ? new RowsFrontier(network.rows, from, to) : new MatrixFrontier(network, from, to);
