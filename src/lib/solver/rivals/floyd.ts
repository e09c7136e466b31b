import type { Problem } from '../../network/network.js';
import type { Meter } from './meter.js';
import type { Steps } from './rival.js';

/** Its work grows with the cube of the size, and each step keeps a whole table. */
export const MOST_FOR_FLOYD = 100;

export interface FloydStep {
  /** The vertex that routes may pass through from now on; none at first. */
  through?: number;
  /** Row-major: the most that gets from each vertex to each other, through those allowed so far. */
  table: Float64Array;
  /** The cells that this step has raised. */
  raised: number[];
}

/** The Floyd–Warshall algorithm, with max in place of min and min in place of plus. */
export function* floyd(meter: Meter, { network, from, to }: Problem): Steps<FloydStep> {
  const { size, zones } = network;
  const [table, asked] = [new Float64Array(size * size), from * size + to];
  meter.everyArc((tail, head, capacity) => (table[tail * size + head] = capacity));
  yield { table, raised: [], low: table[asked], high: Infinity };

  for (let k = 0; k < size; k++) {
    if (zones?.includes(k)) continue;
    const raised: number[] = [];
    for (let i = 0; i < size; i++) {
      const toK = i === k ? 0 : meter.read(table, i * size + k);
      for (let j = 0; toK && j < size; j++) {
        if (j === i || j === k) continue;
        const width = Math.min(toK, meter.read(table, k * size + j));
        if (width <= meter.read(table, i * size + j)) continue;
        table[i * size + j] = width;
        raised.push(i * size + j);
      }
    }
    yield { through: k, table, raised, low: table[asked], high: Infinity };
  }
  return { capacity: table[asked], route: [] };
}
