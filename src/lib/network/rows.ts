// The store of a network that is too large for a matrix. Its memory grows with the arcs.

import { once } from './memo.js';

/** Row i has the slots from `starts[i]` up to `starts[i + 1]`, with their heads ascending. */
export interface Rows {
  readonly starts: Int32Array;
  readonly heads: Int32Array;
  /** 0 is no arc, so that a copy with some arcs closed can share the other two. */
  readonly widths: Float64Array;
}

/** -1 if the row has no slot for `head`. */
export function slotIn({ starts, heads }: Rows, tail: number, head: number): number {
  for (let low = starts[tail], high = starts[tail + 1]; low < high;) {
    const middle = (low + high) >> 1;
    if (heads[middle] === head) return middle;
    if (heads[middle] < head) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** The same slots by column, each with its row. */
export interface Columns {
  starts: Int32Array;
  tails: Int32Array;
  slots: Int32Array;
}

const columnsBy = once((rowStarts: Int32Array) =>
  once((heads: Int32Array): Columns => {
    const starts = new Int32Array(rowStarts.length);
    for (let slot = 0; slot < heads.length; slot++) starts[heads[slot]]++;
    for (let column = 1; column < starts.length; column++) starts[column] += starts[column - 1];
    const [tails, slots] = [new Int32Array(heads.length), new Int32Array(heads.length)];
    for (let slot = heads.length - 1, tail = starts.length - 2; slot >= 0; slot--) {
      while (rowStarts[tail] > slot) tail--;
      const place = --starts[heads[slot]];
      tails[place] = tail;
      slots[place] = slot;
    }
    return { starts, tails, slots };
  })
);

export const columnsOf = ({ starts, heads }: Rows): Columns => columnsBy(starts)(heads);
