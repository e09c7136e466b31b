// Copying a large network to a worker as it is would freeze the page. A matrix is therefore
// made into a Blob, once and a slice at a time, and a city's places into one list of numbers.

import { MAX_MATRIX } from './limits.js';
import { once } from './memo.js';
import type { Network } from './network.js';
import type { Placement, Point } from './placement.js';

const SLICE = 2 ** 18;
const blobs = new WeakMap<Float64Array, Promise<Blob>>();

async function blobOf(capacities: Float64Array): Promise<Blob> {
  const parts: Blob[] = [];
  for (let start = 0; start < capacities.length; start += SLICE) {
    parts.push(new Blob([capacities.subarray(start, start + SLICE) as Float64Array<ArrayBuffer>]));
    await new Promise((resolve) => setTimeout(resolve));
  }
  return new Blob(parts);
}

/** Each vertex's x and y in turn; NaN for one with no place. */
type FlatPlacement = Omit<Placement, 'points'> & { flat: Float64Array };

const flattened = once(({ points, ...rest }: Placement): FlatPlacement => {
  const flat = new Float64Array(2 * points.length);
  for (let i = 0; i < flat.length; i++) flat[i] = points[i >> 1]?.[i % 2] ?? NaN;
  return { ...rest, flat };
});

function unflattened({ flat, ...rest }: FlatPlacement): Placement {
  const points: (Point | undefined)[] = [];
  for (let i = 0; i < flat.length; i += 2)
    points.push(Number.isNaN(flat[i]) ? undefined : [flat[i], flat[i + 1]]);
  return { ...rest, points };
}

type Changes = Record<'capacities' | 'positions', (part: never) => unknown>;

/** Converts the parts of a network, or of anything that holds one. All else is left as it is. */
async function convert<T>(value: T, changes: Changes): Promise<T> {
  if (!value || typeof value !== 'object') return value;
  const all = { ...changes, network: (network: unknown) => convert(network, changes) };
  let converted: T = value;
  for (const [name, change] of Object.entries(all)) {
    const part = (value as Record<string, never>)[name];
    if (part) converted = { ...converted, [name]: await change(part) };
  }
  return converted;
}

const packedPlaces = (positions: Placement): Placement | FlatPlacement =>
  positions.points.length > MAX_MATRIX ? flattened(positions) : positions;

/** For storage, which in a private window of Safari takes no Blob. `deserialize` undoes it. */
export const serializeForStore = <T>(value: T): Promise<T> =>
  convert(value, { capacities: (capacities) => capacities, positions: packedPlaces });

/** The result is good only for passing to `deserialize`. */
export const serialize = <T>(value: T): Promise<T> =>
  convert(value, {
    capacities(capacities: unknown) {
      if (!(capacities instanceof Float64Array) || capacities.length <= SLICE) return capacities;
      if (!blobs.has(capacities)) blobs.set(capacities, blobOf(capacities));
      return blobs.get(capacities);
    },
    positions: packedPlaces
  });

export const deserialize = <T>(value: T): Promise<T> =>
  convert(value, {
    capacities: async (capacities: unknown) =>
      capacities instanceof Blob ? new Float64Array(await capacities.arrayBuffer()) : capacities,
    positions: (positions: Placement | FlatPlacement) =>
      'flat' in positions && positions.flat instanceof Float64Array
        ? unflattened(positions)
        : positions
  });

/** What a worker can hand over without copying. */
export const buffersOf = ({ rows, capacities }: Network): ArrayBuffer[] =>
  (rows ? Object.values(rows) : [capacities]).map(({ buffer }) => buffer);

/** The memory that some networks hold between them; a renamed copy shares its original's. */
export const bytesHeldBy = (networks: Network[]): number =>
  [...new Set(networks.flatMap(buffersOf))].reduce((sum, buffer) => sum + buffer.byteLength, 0);
