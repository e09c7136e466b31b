import { InputError } from './input-error.js';
import { grouped } from './wording.js';

export const MAX_VERTICES = 4000;
const MAX_BYTES = 128 * 2 ** 20;

export function checkVertexCount(count: number): void {
  if (count <= MAX_VERTICES) return;
  throw new InputError(
    `The network has more than ${grouped(MAX_VERTICES)} vertices, which is the limit.`
  );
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
