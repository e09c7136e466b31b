// Copying a large matrix to a worker or to storage in one go would freeze the page. A Blob is
// handed over by reference, so the matrix is made into one, once, a slice at a time.

import type { Network } from './network.js';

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

/** Converts the matrix of a network, or of anything that holds one. All else is left as it is. */
async function convert<T>(value: T, change: (capacities: unknown) => unknown): Promise<T> {
  if (!value || typeof value !== 'object') return value;
  if ('network' in value) return { ...value, network: await convert(value.network, change) };
  return 'capacities' in value ? { ...value, capacities: await change(value.capacities) } : value;
}

/** The result is good only for passing to `withMatrixRestored`. */
export const withMatrixAsBlob = <T>(value: T): Promise<T> =>
  convert(value, (capacities) => {
    if (!(capacities instanceof Float64Array) || capacities.length <= SLICE) return capacities;
    if (!blobs.has(capacities)) blobs.set(capacities, blobOf(capacities));
    return blobs.get(capacities);
  });

export const withMatrixRestored = <T>(value: T): Promise<T> =>
  convert(value, async (capacities) =>
    capacities instanceof Blob ? new Float64Array(await capacities.arrayBuffer()) : capacities
  );

/** What a worker can hand over without copying. */
export const buffersOf = ({ rows, capacities }: Network): ArrayBuffer[] =>
  (rows ? Object.values(rows) : [capacities]).map(({ buffer }) => buffer);

/** The memory that some networks hold between them; a renamed copy shares its original's. */
export const bytesHeldBy = (networks: Network[]): number =>
  [...new Set(networks.flatMap(buffersOf))].reduce((sum, buffer) => sum + buffer.byteLength, 0);
