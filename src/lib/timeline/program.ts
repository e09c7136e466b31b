// What a frame holds of a running program.
import type { Arc } from '$lib/network/network';
import type { Token } from '$lib/runtime/highlight';
import type { Frame } from './timeline';

/** What a variable says about vertices, if anything: a set of them, one of them, a value for each, or arcs. */
export interface OnGraph {
  set?: number[];
  vertex?: number;
  values?: string[];
  /** The arc from each vertex's parent. */
  parents?: Arc[];
  route?: Arc[];
}

export interface ShownVariable extends OnGraph {
  name: string;
  text: string;
  /** Whether this step gave it its value. */
  isChanged: boolean;
  /** The length of its longest text in the run, so that its neighbours need not move. */
  longest: number;
}

export interface ProgramState {
  listing: readonly Token[][];
  /** The line that has just run, or that went wrong. */
  line?: number;
  isFault?: boolean;
  variables: readonly ShownVariable[];
  /** The variables that the graph can show, a few at a time, the likeliest to be wanted first. */
  drawable: readonly string[][];
  /** The matrix as the program has left it. */
  entries: readonly string[][];
  printed: string;
}

export interface ProgramFrame extends Frame {
  program: ProgramState;
}
