import { once } from '$lib/network/memo';
import { verticesOf, type Arc, type Network } from '$lib/network/network';
import { boundsOf, SHEET, type FullPlacement, type Point } from '$lib/network/placement';
import { seeded } from '$lib/network/random';
import { pairsOf, widthOf } from './pairs';

const LARGEST = 16;
/** The share of all pairs that must be joined. */
const NEARLY_COMPLETE = 0.8;

export const suitsRing = (network: Network): boolean =>
  network.size <= 3 ||
  (network.size <= LARGEST &&
    pairsOf(network).pairs.length >= (NEARLY_COMPLETE * network.size * (network.size - 1)) / 2);

/** Every two wide pairs that could cross, with a cost that halves for each step down in width. */
function rivalsOf(network: Network): { ends: number[]; cost: number }[] {
  const wide = pairsOf(network).pairs.slice(0, Math.max(2.5 * network.size, 28));
  const widths = [...new Set(wide.map((pair) => widthOf(network, pair)))];
  const costOf = (pair: Arc): number => 2 ** -widths.indexOf(widthOf(network, pair));
  return wide.flatMap((narrower, index) =>
    wide
      .slice(0, index)
      .filter((wider) => !wider.some((end) => narrower.includes(end)))
      .map((wider) => ({ ends: [...wider, ...narrower], cost: costOf(narrower) }))
  );
}

/** The order round the ring that least crosses the wide arcs: moves of one vertex, from several starts. */
function ringOrder(network: Network): number[] {
  const { size } = network;
  if (size > LARGEST) return verticesOf(size);
  const rivals = rivalsOf(network);
  const seats = new Int32Array(size);
  const costOf = (order: number[]): number => {
    order.forEach((vertex, seat) => (seats[vertex] = seat));
    let sum = 0;
    for (const { ends, cost } of rivals) {
      const [a, b, c, d] = [seats[ends[0]], seats[ends[1]], seats[ends[2]], seats[ends[3]]];
      if ((c - a) * (c - b) * (d - a) * (d - b) < 0) sum += cost;
    }
    return sum;
  };
  const random = seeded(1);
  let best = { order: verticesOf(size), cost: Infinity };
  for (let start = 0; start < (size > 12 ? 1 : size > 8 ? 3 : 8) && best.cost; start++) {
    const keys = verticesOf(size).map((vertex) => (start ? random() : vertex));
    let order = verticesOf(size).sort((a, b) => keys[a] - keys[b]);
    let cost = costOf(order);
    for (let before = Infinity; cost && cost < before;) {
      before = cost;
      for (let move = 0; move < size * (size - 1); move++) {
        const [from, to] = [move % size, Math.floor(move / size)];
        const moved = order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
        const movedCost = costOf(moved);
        if (movedCost < cost) [order, cost] = [moved, movedCost];
      }
    }
    if (cost < best.cost) best = { order, cost };
  }
  // Turning or mirroring the ring crosses nothing new, so one of its forms is settled on.
  const first = best.order.indexOf(0);
  const rest = [...best.order.slice(first + 1), ...best.order.slice(0, first)];
  return [0, ...(rest[0] > rest[rest.length - 1] === size > 3 ? rest : rest.reverse())];
}

export const ringOf = once((network: Network): FullPlacement => {
  const { size } = network;
  const circle: Point[] = [];
  ringOrder(network).forEach((vertex, seat) => {
    // Clockwise from the lower left, with a level chord at the bottom.
    const angle =
      size === 2 ? Math.PI * (1 + seat) : Math.PI / 2 + (Math.PI * (2 * seat + 1)) / size;
    circle[vertex] = [Math.cos(angle), Math.sin(angle)];
  });
  const [least, most] = boundsOf(circle);
  const along = (point: Point, axis: number): number =>
    most[axis] - least[axis] < 0.01
      ? SHEET / 2
      : Math.round((SHEET * (point[axis] - least[axis])) / (most[axis] - least[axis]));
  return { points: circle.map((point) => [along(point, 0), along(point, 1)]) };
});
