import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { allPairs, readNetwork, solve } from '../../dist/lib/index.js';
import { acyclic, pairs, random, randomCsv, worstCase } from './inputs.js';
import { exponent, figure, median, peakMemory, race, report } from './measure.js';
import { dijkstra, floydWarshall, igraph } from './rivals.js';

export function benchSolve() {
  const [network, ends] = [random(2000), pairs(2000, 40)];
  const ours = () => ends.map((pair) => solve(network, ...pair).capacity);
  const theirs = () => ends.map((pair) => dijkstra(network, ...pair));
  assert.deepEqual(ours(), theirs());
  const [time, rival] = race([ours, theirs], 9);
  report(
    '`solve`, dense n = 2,000, 40 pairs',
    `${figure(time)} ms; Dijkstra ${figure(rival)} ms; ${figure(rival / time)}×`,
    rival / time >= 1.5
  );

  const arcs = new Float64Array(3 * 2000 * 1999);
  let filled = 0;
  network.capacities.forEach((entry, cell) => {
    if (entry) arcs.set([Math.floor(cell / 2000), cell % 2000, entry], 3 * filled++);
  });
  const peer = igraph(2000, arcs, ends)?.();
  if (peer) assert.deepEqual(peer.widths, ours());
  report(
    'The same, against igraph',
    peer ? `igraph ${figure(peer.time)} ms; ${figure(peer.time / time)}×` : 'not installed'
  );

  const sizes = [400, 1000, 2000, 4000];
  const times = sizes.map((size) => {
    const chain = worstCase(size);
    assert.equal(solve(chain, 0, size - 1).estimates.length, size - 2);
    return race([() => solve(chain, 0, size - 1)], 9)[0];
  });
  const growth = exponent(sizes, times);
  report(
    '`solve`, worst case, n = 400, 1,000, 2,000, 4,000',
    `${times.map(figure).join(', ')} ms; exponent ${figure(growth)}`,
    growth < 2.2
  );

  const share = peakMemory('solve', '4000').bytes / (8 * 4000 ** 2);
  report(
    'Memory, `solve`, n = 4,000',
    `${figure(share)}× the matrix, itself included`,
    share < 1.5
  );
}

export function benchAllPairs() {
  const kinds = {
    dense: random(1000),
    'sparse (φ = 0.005)': random(1000, 0.005),
    'worst case of `solve`': worstCase(1000),
    acyclic: acyclic(1000)
  };
  for (const [kind, network] of Object.entries(kinds)) {
    assert.deepEqual(allPairs(network), floydWarshall(network));
    const [time, rival] = race([() => allPairs(network), () => floydWarshall(network)], 3);
    report(
      `\`allPairs\`, n = 1,000, ${kind}`,
      `${figure(time)} ms; Floyd–Warshall ${figure(rival)} ms; ${figure(rival / time)}×`,
      kind === 'dense' ? rival / time >= 5 : undefined
    );
  }
}

export async function benchReading() {
  const [megabytes, times, peaks] = [[], [], []];
  for (const size of [200, 500, 1000, 2000]) {
    const file = randomCsv(size);
    const bytes = readFileSync(file);
    const samples = [];
    for (let round = 0; round < 3; round++) {
      const start = performance.now();
      await readNetwork(bytes);
      samples.push(performance.now() - start);
    }
    megabytes.push(bytes.length / 1e6);
    times.push(median(samples));
    peaks.push(peakMemory('read', file).bytes / 1e6);
  }
  const name = `CSV of n = 200, 500, 1,000, 2,000 (${figure(megabytes[0])} to ${figure(megabytes[3])} MB)`;
  for (const [what, values, unit] of [
    ['time', times, 'ms'],
    ['memory', peaks, 'MB']
  ]) {
    const growth = exponent(megabytes, values);
    report(
      `Reading a ${name}: ${what}`,
      `${values.map(figure).join(', ')} ${unit}; exponent ${figure(growth)}`,
      growth < 1.1
    );
  }
}
