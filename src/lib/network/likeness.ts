import { capacityOf, countArcs, forEachArc, forEachInRow, type Network } from './network.js';
import { isPlacement } from './placement.js';

/** Whether stored data has the shape of a network. */
export function isNetwork(network?: Network): network is Network {
  if (!Array.isArray(network?.labels) || network.labels.length !== network.size) return false;
  const { rows, size, labels, positions } = network;
  if (labels.some((label) => typeof label !== 'string')) return false;
  if (positions && !isPlacement(positions, size)) return false;
  return rows
    ? rows.starts?.length === size + 1 &&
        [rows.heads, rows.widths].every((list) => list?.length === rows.starts[size])
    : network.capacities instanceof Float64Array && network.capacities.length === size ** 2;
}

/** Whether two networks differ at most in the order of their vertices. */
export function isSameByNames(a: Network, b: Network): boolean {
  if (a.size !== b.size || a.unit !== b.unit) return false;
  const indices = new Map(b.labels.map((label, vertex) => [label, vertex]));
  const inB = a.labels.map((label) => indices.get(label) ?? -1);
  if (inB.includes(-1)) return false;
  let [isSame, count] = [true, 0];
  forEachArc(a, (tail, head, capacity) => {
    isSame &&= capacityOf(b, inB[tail], inB[head]) === capacity;
    count++;
  });
  const [unrated, zones] = [new Set(b.unrated?.map(String)), new Set(b.zones)];
  return (
    isSame &&
    count === countArcs(b) &&
    unrated.size === (a.unrated?.length ?? 0) &&
    (a.unrated ?? []).every(([tail, head]) => unrated.has(`${inB[tail]},${inB[head]}`)) &&
    zones.size === (a.zones?.length ?? 0) &&
    (a.zones ?? []).every((zone) => zones.has(inB[zone]))
  );
}

export const isSameNetwork = (a: Network, b: Network): boolean =>
  a.labels.every((label, i) => label === b.labels[i]) && isSameByNames(a, b);

export function isSymmetric(network: Network): boolean {
  let isSo = true;
  for (let row = 0; isSo && row < network.size; row++)
    forEachInRow(
      network,
      row,
      (i, j, capacity) => (isSo &&= capacityOf(network, j, i) === capacity)
    );
  return isSo;
}

const SAMPLE = 2000;

/** Whether most of the joined pairs are joined equally both ways, going by the first rows. */
export function isMostlyTwoWay(network: Network): boolean {
  let [twoWay, oneWay] = [0, 0];
  for (let row = 0; row < network.size && twoWay + oneWay < SAMPLE; row++) {
    forEachInRow(network, row, (tail, head, capacity) => {
      const back = capacityOf(network, head, tail);
      // A pair with two arcs is met twice.
      if (back === capacity) twoWay += 0.5;
      else oneWay += back ? 0.5 : 1;
    });
  }
  return twoWay >= oneWay;
}
