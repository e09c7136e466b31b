import { grouped } from '../messages/format.js';
import { networkOf } from './build.js';
import { MAX_ARCS, MAX_MATRIX, MAX_VERTICES } from './limits.js';
import { checkLabels, numberedLabels, type Network } from './network.js';
import { NumberList } from './number-list.js';

/** For a program that is handed a network with no matrix, and would otherwise read `undefined`. */
export function handedOut(network: Network): Network {
  if (!network.rows) return network;
  return Object.defineProperty(network, 'capacities', {
    get() {
      throw new RangeError(
        `This network has no "capacities": with ${grouped(network.size)} vertices it is past the limit of ${grouped(MAX_MATRIX)} for a matrix, and is kept as a list of arcs.`
      );
    }
  });
}

/** Builds a network from its arcs. Of parallel ones the widest counts; 0 and a loop are no arc. */
export function fromArcs(
  size: number,
  arcs: Iterable<[from: number, to: number, capacity: number]>,
  labels?: string[]
): Network {
  if (!Number.isInteger(size) || size < 0)
    throw new RangeError(`"size" must be a whole number of vertices, not ${String(size)}.`);
  if (size > MAX_VERTICES)
    throw new RangeError(`"size" is ${size}, and the limit is ${grouped(MAX_VERTICES)} vertices.`);
  if (labels) checkLabels(labels, size);
  const tooMany = (): RangeError =>
    new RangeError(`There are more than ${grouped(MAX_ARCS)} arcs, which is the limit.`);
  if (Array.isArray(arcs) && arcs.length > MAX_ARCS) throw tooMany();

  const [ends, widths] = [new NumberList(Int32Array), new NumberList(Float64Array)];
  for (const arc of arcs) {
    const index = widths.length;
    if (index === MAX_ARCS) throw tooMany();
    for (let side = 0; side < 2; side++) {
      const end = arc?.[side];
      if (!Number.isInteger(end) || end < 0 || end >= size) {
        throw new RangeError(
          `The ${side ? '"to"' : '"from"'} of arcs[${index}] is out of range: ${String(end)} is not a vertex index from 0 to ${size - 1}.`
        );
      }
      ends.push(end);
    }
    // Like the diagonal of a matrix, a loop is not looked at.
    const capacity = arc[0] === arc[1] ? 0 : arc[2];
    if (!Number.isFinite(capacity) || capacity < 0) {
      const fault = capacity < 0 ? 'negative' : 'not a finite number';
      throw new RangeError(`The capacity of arcs[${index}] is ${fault}: ${String(capacity)}.`);
    }
    widths.push(capacity);
  }
  return handedOut(
    networkOf(labels ? [...labels] : numberedLabels(size), (add) => {
      for (let i = 0; i < widths.length; i++) add(ends.at(2 * i), ends.at(2 * i + 1), widths.at(i));
    })
  );
}
