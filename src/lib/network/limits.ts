import { InputError } from './input-error.js';
import { networkMessage, type ByteSource } from './messages.js';

/** The most vertices of a matrix. Up to this many, a list of arcs is kept as one too. */
export const MAX_MATRIX = 4000;
export const MAX_VERTICES = 250_000;
/** It holds for a list that has too many vertices for a matrix. */
export const MAX_ARCS = 2_000_000;
const MAX_BYTES = 256 * 2 ** 20;

export function checkMatrixSize(size: number): void {
  if (size <= MAX_MATRIX) return;
  throw new InputError(
    networkMessage.matrixTooLarge({ limit: MAX_MATRIX, listLimit: MAX_VERTICES })
  );
}

export function checkListSize(vertices: number, arcs = 0): void {
  if (vertices <= MAX_MATRIX || (vertices <= MAX_VERTICES && arcs <= MAX_ARCS)) return;
  throw new InputError(
    vertices > MAX_VERTICES
      ? networkMessage.tooManyVertices(MAX_VERTICES)
      : networkMessage.tooManyArcs(MAX_ARCS)
  );
}

export function checkByteCount(bytes: number, source: ByteSource = 'input'): void {
  if (bytes <= MAX_BYTES) return;
  throw new InputError(networkMessage.tooManyBytes({ source, megabytes: MAX_BYTES / 2 ** 20 }));
}

const MAX_DEPTH = 100;

export function checkDepth(depth: number, line: () => number): void {
  if (depth <= MAX_DEPTH) return;
  throw new InputError(networkMessage.tooDeep({ line: line(), limit: MAX_DEPTH }));
}
