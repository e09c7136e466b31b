import type { Message } from '$lib/messages/message';
import type { Arc } from '$lib/network/network';
import type { Formula } from './formula';
import type { Note } from './picture';

/** One line of a written solution. */
export interface Line {
  /** It tells the line from the others of its working, and stays while the line is filled in. */
  key: string;
  /** What the line finds. Paper always has it, and the screen only with `needsLabel`. */
  label?: Message;
  needsLabel?: boolean;
  formula: Formula;
  remark?: Message;
  /** The number of its formula in the algorithm's source. */
  number?: number;
  role?: Note['role'];
  /** Whether it gives the answer itself, which paper sets first and in bold. */
  isAnswer?: boolean;
  /** The arcs that it is about. */
  arcs?: readonly Arc[];
  /** How its value is found, which the line opens into. */
  derivation?: Pick<Line, 'formula' | 'number'>;
}

export interface Section {
  heading: Message;
  lines: Line[];
  /** What stands for the lines while they are folded away. Without it, they never are. */
  summary?: Formula;
}

/** A solution as it has been written by one cursor. */
export interface Working {
  sections: Section[];
  /** The key of the line that the step is about. */
  current?: string;
}

export const linesOf = (working?: Pick<Working, 'sections'>): Line[] =>
  working?.sections.flatMap(({ lines }) => lines) ?? [];

/** The step that left a line as it stands at `cursor`. A line only ever fills, so halving finds it. */
export function stepOfLine(
  workingAt: (cursor: number) => Working | undefined,
  line: Line,
  cursor: number
): number {
  const textOf = (line?: Line): string => JSON.stringify([line?.formula, line?.remark]);
  let [low, high] = [0, cursor];
  while (low < high) {
    const middle = (low + high) >> 1;
    const then = linesOf(workingAt(middle)).find(({ key }) => key === line.key);
    if (then && textOf(then) === textOf(line)) high = middle;
    else low = middle + 1;
  }
  return low;
}
