import { capacityOf, countArcs, forEachArc, rowOf, type Network } from './network.js';

/** Whether two networks differ at most in the order of their vertices. */
export function isSameByNames(a: Network, b: Network): boolean {
  const indices = new Map(b.labels.map((label, vertex) => [label, vertex]));
  const inB = a.labels.map((label) => indices.get(label) ?? -1);
  if (a.size !== b.size || a.unit !== b.unit || inB.includes(-1)) return false;
  let [isSame, count] = [true, 0];
  forEachArc(a, (tail, head, capacity) => {
    isSame &&= capacityOf(b, inB[tail], inB[head]) === capacity;
    count++;
  });
  const unrated = new Set(b.unrated?.map(String));
  return (
    isSame &&
    count === countArcs(b) &&
    unrated.size === (a.unrated?.length ?? 0) &&
    (a.unrated ?? []).every(([tail, head]) => unrated.has(`${inB[tail]},${inB[head]}`))
  );
}

const SAMPLE = 2000;

/** Whether most of the joined pairs are joined equally both ways, going by the first rows. */
export function isMostlyTwoWay(network: Network): boolean {
  let [twoWay, oneWay] = [0, 0];
  for (let tail = 0; tail < network.size && twoWay + oneWay < SAMPLE; tail++) {
    const row = rowOf(network, tail);
    for (let head = 0; head < row.length; head++) {
      if (!row[head]) continue;
      const back = capacityOf(network, head, tail);
      // A pair with two arcs is met twice.
      if (back === row[head]) twoWay += 0.5;
      else oneWay += back ? 0.5 : 1;
    }
  }
  return twoWay >= oneWay;
}
