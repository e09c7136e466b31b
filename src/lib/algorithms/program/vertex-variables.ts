// Tells from a whole run which variables hold vertices, since a program does not say.
import type { Step, Variable } from '$lib/runtime/call';

export type VertexReader = (variable: Variable) => number[] | number;

const USUAL_NAMES = /reach|visit|seen|inside|settled|done|used|known|found/i;

const members: VertexReader = ({ items }) => items as number[];
const flagged: VertexReader = ({ items }) => items!.flatMap((item, vertex) => (item ? vertex : []));

/** A small number may as well be a count or a capacity, unless the entries that are read follow it. */
function isIndex(name: string, steps: readonly Step[], size: number): boolean {
  const fits = steps.flatMap(({ reads, variables }) => {
    const { number } = variables.find((variable) => variable.name === name) ?? {};
    if (reads.length !== 1 || number === undefined) return [];
    return number === reads[0] % size || number === Math.floor(reads[0] / size);
  });
  return fits.filter(Boolean).length > 0.8 * fits.length;
}

function collectionReader(values: readonly Variable[], size: number): VertexReader | undefined {
  if (!values.every(({ items }) => items)) return undefined;
  const items = values.flatMap((value) => value.items!);
  // A list with a place for each vertex holds something about them, and not the vertices themselves.
  if (values.every((value) => value.shape === 'list' && value.items!.length === size))
    return items.every((item) => [0, 1, false, true].includes(item)) ? flagged : undefined;
  return items.length && items.every((item) => isVertex(item, size)) ? members : undefined;
}

const isVertex = (item: unknown, size: number): boolean =>
  Number.isInteger(item) && (item as number) >= 0 && (item as number) < size;

/** By name, the likeliest to be the reached set first. */
export function vertexVariables(steps: readonly Step[], size: number): Map<string, VertexReader> {
  const all = [...new Set(steps.flatMap(({ variables }) => variables))];
  const found: { name: string; read: VertexReader; rank: number }[] = [];
  for (const name of new Set(all.map((variable) => variable.name))) {
    const values = all.filter((variable) => variable.name === name);
    const read = collectionReader(values, size);
    const isSet = read === flagged || values[0].shape !== 'list';
    if (read)
      found.push({ name, read, rank: 1 + Number(isSet) + 2 * Number(USUAL_NAMES.test(name)) });
    else if (values.every(({ number }) => isVertex(number, size)) && isIndex(name, steps, size))
      found.push({ name, read: ({ number }) => number!, rank: 0 });
  }
  return new Map(found.sort((a, b) => b.rank - a.rank).map(({ name, read }) => [name, read]));
}
