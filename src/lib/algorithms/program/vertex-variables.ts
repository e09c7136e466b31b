// Tells from a whole run which variables are about vertices, since a program does not say.
import type { Arc } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import type { Step, Variable } from '$lib/runtime/call';
import type { OnGraph } from '$lib/timeline/program';

type Reader = (variable: Variable) => OnGraph;

const USUAL_NAMES = /reach|visit|seen|inside|settled|done|used|known|found/i;

const PARENT_NAMES = /^(par|prev|pred)|from|came/i;
const ROUTE_NAMES = /route|path/i;
const NOT_YET = /^(-1|None|null|undefined)$/;

const partsOf = ({ text }: Variable): string[] => text.slice(1, -1).split(', ');

const members: Reader = ({ items }) => ({ set: items as number[] });
const flagged: Reader = ({ items }) => ({
  set: items!.flatMap((item, vertex) => (item ? vertex : []))
});
/** What most of a list began with, such as 0 or None, says nothing yet. */
function perVertex(first: Variable): Reader {
  const parts = partsOf(first);
  const filler = parts.find(
    (part) => parts.filter((other) => other === part).length > parts.length / 2
  );
  return (variable) => ({ values: partsOf(variable).map((part) => (part === filler ? '' : part)) });
}
const route: Reader = ({ items }) => ({ route: arcsAlong(items as number[]) });
/** From a list, or from a map. */
const parents: Reader = (variable) => ({
  parents: partsOf(variable).flatMap((part, place): Arc[] => {
    const [, head = place, tail] = /^(?:(\d+): )?(\d+)$/.exec(part) ?? [];
    return tail ? [[Number(tail), Number(head)]] : [];
  })
});
const single: Reader = ({ number }) => ({ vertex: number === -1 ? undefined : number });

/** A small number may as well be a count or a capacity, unless the entries that are read follow it. */
function isIndex(name: string, steps: readonly Step[], size: number): boolean {
  const fits = steps.flatMap(({ reads, variables }) => {
    const { number } = variables.find((variable) => variable.name === name) ?? {};
    if (reads.length !== 1 || number === undefined) return [];
    return number === reads[0] % size || number === Math.floor(reads[0] / size);
  });
  return fits.filter(Boolean).length > 0.8 * fits.length;
}

/** `values` are all that one name ever holds. */
function readerOf(values: Variable[], steps: readonly Step[], size: number): Reader | undefined {
  const isVertex = (item: unknown): boolean =>
    Number.isInteger(item) && Number(item) >= 0 && Number(item) < size;
  const items = values.every((value) => value.items) ? values.flatMap((value) => value.items!) : [];
  const { name } = values[0];
  if (PARENT_NAMES.test(name) && values.every(({ text }) => /^[[{][^[({]*$/.test(text)))
    return parents;
  if (ROUTE_NAMES.test(name) && values[0].shape === 'list' && items.length && items.every(isVertex))
    return route;
  // A list with a place for each vertex holds something about them, and not the vertices themselves.
  if (values.every((value) => /^\[[^[({]*\]$/.test(value.text) && partsOf(value).length === size)) {
    if (items.length && items.every((item) => [0, 1, false, true].includes(item))) return flagged;
    return values.length > 1 ? perVertex(values[0]) : undefined;
  }
  if (items.length && items.every(isVertex)) return members;
  return values.every(({ number, text }) => isVertex(number) || NOT_YET.test(text)) &&
    isIndex(name, steps, size)
    ? single
    : undefined;
}

export interface VertexVariables {
  readers: Map<string, Reader>;
  /** What the graph can show, the likeliest to be wanted first. */
  drawable: string[][];
}

export function vertexVariables(steps: readonly Step[], size: number): VertexVariables {
  const all = [...new Set(steps.flatMap(({ variables }) => variables))];
  const found = [...new Set(all.map(({ name }) => name))].flatMap((name) => {
    const values = all.filter((variable) => variable.name === name);
    const read = readerOf(values, steps, size);
    const rank =
      Number(read === flagged || values[0].shape !== 'list') + 2 * Number(USUAL_NAMES.test(name));
    return read ? { name, read, rank, kind: Object.keys(read(values[0]))[0] } : [];
  });
  const named = (wanted: keyof OnGraph): string[] =>
    found
      .filter(({ kind }) => kind === wanted)
      .sort((a, b) => b.rank - a.rank)
      .map(({ name }) => name);
  const sets = named('set');
  const reached = sets
    .slice(0, 1)
    .filter((name) => found.some((each) => each.name === name && each.rank));
  const trails = [...named('parents').slice(0, 1), ...named('route').slice(0, 1)];
  return {
    readers: new Map(found.map(({ name, read }) => [name, read])),
    // Values on the vertices mean most beside the reached set.
    drawable: [
      ...named('values').map((name) => [...reached, name]),
      ...(trails.length ? [[...reached, ...trails]] : []),
      ...[...sets, ...named('vertex')].map((name) => [name])
    ]
  };
}
