import { grouped } from '../messages/format.js';
import { InputError } from './input-error.js';

/** The most vertices of a matrix. Up to this many, a list of arcs is kept as one too. */
export const MAX_MATRIX = 4000;
export const MAX_VERTICES = 250_000;
/** It holds for a list that has too many vertices for a matrix. */
export const MAX_ARCS = 2_000_000;
const MAX_BYTES = 256 * 2 ** 20;

export function checkMatrixSize(size: number): void {
  if (size <= MAX_MATRIX) return;
  throw new InputError(
    `The matrix has more than ${grouped(MAX_MATRIX)} vertices, which is the limit. A list of arcs may have ${grouped(MAX_VERTICES)}.`
  );
}

export function checkListSize(vertices: number, arcs = 0): void {
  if (vertices <= MAX_MATRIX || (vertices <= MAX_VERTICES && arcs <= MAX_ARCS)) return;
  const limit =
    vertices > MAX_VERTICES ? `${grouped(MAX_VERTICES)} vertices` : `${grouped(MAX_ARCS)} arcs`;
  throw new InputError(`The network has more than ${limit}, which is the limit.`);
}

export function checkByteCount(bytes: number, subject = 'The input'): void {
  if (bytes <= MAX_BYTES) return;
  throw new InputError(`${subject} is larger than ${MAX_BYTES / 2 ** 20} MB, which is the limit.`);
}

const MAX_DEPTH = 100;

export function checkDepth(depth: number, line: () => number): void {
  if (depth <= MAX_DEPTH) return;
  throw new InputError(`Line ${line()} is nested more than ${MAX_DEPTH} deep, which is the limit.`);
}
