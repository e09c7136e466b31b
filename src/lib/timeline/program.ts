// What a frame holds of a running program.
import type { Token } from '$lib/runtime/highlight';
import type { Frame } from './timeline';

export interface ShownVariable {
  name: string;
  text: string;
  /** Whether this step gave it its value. */
  isChanged: boolean;
  /** The vertices that it holds, if it holds any: a set of them, or one. */
  vertices?: number[] | number;
}

export interface ProgramState {
  listing: readonly Token[][];
  /** The line that has just run, or that went wrong. */
  line?: number;
  isFault?: boolean;
  /** Nothing at the end, where the picture is about the answer. */
  variables?: readonly ShownVariable[];
  /** The variables that hold vertices at some step, the likeliest to be wanted first. */
  drawable: readonly string[];
  /** The matrix as the program has left it. */
  entries: readonly string[][];
  printed: string;
}

export interface ProgramFrame extends Frame {
  program: ProgramState;
}
