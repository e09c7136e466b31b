import { execSync } from 'node:child_process';
import { scratchFile } from './inputs.js';

/** One pass per settled vertex both relaxes its row and finds the next; it stops at the target. */
export function dijkstra({ size, capacities }, from, to) {
  const widths = new Float64Array(size);
  const parent = new Int32Array(size);
  const settled = new Uint8Array(size);
  widths[from] = Infinity;
  for (let vertex = from; vertex !== to && vertex >= 0;) {
    settled[vertex] = 1;
    const own = widths[vertex];
    const offset = vertex * size;
    let next = -1;
    let best = 0;
    for (let j = 0; j < size; j++) {
      if (settled[j]) continue;
      let width = widths[j];
      const arc = capacities[offset + j];
      if (arc > width && own > width) {
        widths[j] = width = arc < own ? arc : own;
        parent[j] = vertex;
      }
      if (width > best) {
        best = width;
        next = j;
      }
    }
    vertex = next;
  }
  return widths[to];
}

export function floydWarshall({ size, capacities }) {
  const widths = capacities.slice();
  for (let k = 0; k < size; k++) {
    const via = k * size;
    for (let row = 0; row < widths.length; row += size) {
      const first = widths[row + k];
      if (!first) continue;
      for (let j = 0; j < size; j++) {
        const second = widths[via + j];
        const known = widths[row + j];
        if (first > known && second > known) widths[row + j] = first < second ? first : second;
      }
    }
  }
  for (let v = 0; v < size; v++) widths[v * size + v] = 0;
  return widths;
}

/** Compressed rows, made once and not timed. */
export function rowsOf({ size, arcs }) {
  const starts = new Int32Array(size + 1);
  for (const [tail] of arcs) starts[tail + 1]++;
  for (let v = 0; v < size; v++) starts[v + 1] += starts[v];
  const [heads, capacities] = [new Int32Array(arcs.length), new Float64Array(arcs.length)];
  const ends = starts.slice();
  for (const [tail, head, capacity] of arcs) {
    heads[ends[tail]] = head;
    capacities[ends[tail]++] = capacity;
  }
  return { size, starts, heads, capacities };
}

/** A binary heap of vertices with decrease-key, all in typed arrays; it stops at the target. */
export function heapDijkstra({ size, starts, heads, capacities }, from, to) {
  const widths = new Float64Array(size);
  const parent = new Int32Array(size);
  const heap = new Int32Array(size + 1);
  const places = new Int32Array(size);
  widths[from] = Infinity;
  heap[1] = from;
  for (let count = 1; count > 0 && heap[1] !== to;) {
    const vertex = heap[1];
    const last = heap[count--];
    let gap = 1;
    for (let child = 2; child <= count; child = 2 * gap) {
      if (child < count && widths[heap[child + 1]] > widths[heap[child]]) child++;
      if (widths[heap[child]] <= widths[last]) break;
      places[(heap[gap] = heap[child])] = gap;
      gap = child;
    }
    places[(heap[gap] = last)] = gap;
    const own = widths[vertex];
    for (let slot = starts[vertex], end = starts[vertex + 1]; slot < end; slot++) {
      const head = heads[slot];
      const width = capacities[slot] < own ? capacities[slot] : own;
      if (width <= widths[head]) continue;
      let place = places[head] || ++count;
      widths[head] = width;
      parent[head] = vertex;
      for (; place > 1 && widths[heap[place >> 1]] < width; place >>= 1)
        places[(heap[place] = heap[place >> 1])] = place;
      places[(heap[place] = head)] = place;
    }
  }
  return widths[to];
}

/**
 * Gives a function that runs igraph and returns its time in ms and its answers; nothing where igraph or
 * a C compiler is not installed. `arcs` holds each one's tail, head and capacity in turn.
 */
export function igraph(size, arcs, pairs) {
  const file = scratchFile('arcs', arcs);
  const program = `${file}-peer`;
  try {
    execSync(
      `cc -O2 tests/bench/igraph.c $(pkg-config --cflags --libs igraph) -lm -o "${program}"`,
      { stdio: 'ignore' }
    );
  } catch {
    return undefined;
  }
  return () => {
    const output = execSync(`"${program}" "${file}" ${size} ${pairs.flat().join(' ')}`, {
      stdio: ['ignore', 'pipe', 'ignore']
    });
    const widths = `${output}`.trim().split('\n').map(Number);
    return { time: widths.pop(), widths };
  };
}
