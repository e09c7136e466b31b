import { InputError } from '$lib/network/input-error';
import { isSameByNames } from '$lib/network/likeness';
import type { Arc, Network } from '$lib/network/network';
import { contextFor, isSummary, type Findings, type ReadOptions } from '$lib/read/context';
import type { ListAsRead } from '$lib/read/edge-lists/arc-list';
import { keyOfColumn } from '$lib/read/edge-lists/column-names';
import { read } from '$lib/read/read';
import { tidy } from '$lib/read/text/decode';
import { editedRows } from './edited-rows';
import { listCsv, type Source } from './list-csv';
import { patchedText, type NumberStyle } from './patched-text';

interface ReadSource extends Source {
  network: Network;
  found: Findings;
  list?: ListAsRead;
}

export interface Rewritten {
  /** Without one, the network has to be written as a matrix. */
  source?: Source & { found: Findings };
  /** Where a parallel road has become the widest, and the network that results. */
  uncovered?: { arcs: Arc[]; network: Network };
  /** Whether the new text holds all that the old one did, so that it may take its place. */
  isWhole: boolean;
}

async function tryReading({ text, options }: Source): Promise<ReadSource | undefined> {
  let list: ListAsRead | undefined;
  const context = { ...contextFor(options), onlist: (found: ListAsRead) => (list = found) };
  try {
    const network = await read(text, context);
    return { text: tidy(text), options, network, found: context.found, list };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Options that hold the reader to what it made of a list, for when an edit would change its mind. */
function pinned({ options, list, network: { unit } }: ReadSource): ReadOptions {
  const { ends, names, columns } = list!;
  const [source, target] = ends?.map((end) => keyOfColumn(names, end)) ?? [];
  const roles = ends && { source, target, capacity: keyOfColumn(names, columns.capacity) };
  return { ...roles, ...(unit && { unit }), ...options, format: options.format ?? 'edges' };
}

function stylesFor({ arcs, columns }: ListAsRead): NumberStyle[] {
  const hasComma = arcs.some(({ cells }) => /\d,\d/.test(cells[columns.capacity] ?? ''));
  const marks = hasComma ? ([',', '.'] as const) : (['.'] as const);
  return [true, false].flatMap((converts) => marks.map((mark) => ({ mark, converts })));
}

/** A list that came with no text, as from a workbook, as text that gives the same network. */
export async function sourceOf(
  list: ListAsRead,
  options: ReadOptions,
  network: Network
): Promise<Source | undefined> {
  const whole = listCsv(list, options);
  // Naming the capacities' column would pass for the user's choice, so it is done only where it is needed.
  for (const capacity of [options.capacity && whole.options.capacity, whole.options.capacity]) {
    const source = { ...whole, options: { ...whole.options, capacity } };
    const table = await tryReading(source);
    if (table && isSameByNames(table.network, network)) return source;
  }
  return undefined;
}

const CELL = / *"(?:[^"]|"")*"|[^,;\t\n]+/g;
/** A sign alone stands for no arc, and one before digits is a number. */
const FORMULA = /^( *"?)(?=[=@]|[+-](?![\d.\s]*\p{L}{0,4}"?\s*$|-*"?\s*$)|[+-]\p{L})/u;

/** The user's list for a download: their own lines if it can be, with no cell that would run. */
export async function guardedList(original: Source): Promise<string> {
  const guarded = (text: string): string =>
    text.replace(CELL, (cell) => cell.replace(FORMULA, "$1'"));
  const text = guarded(original.text);
  if (text === original.text) return text;
  const [old, now] = [await tryReading(original), await tryReading({ ...original, text })];
  const isSame = !old?.list || (now && isSameByNames(now.network, old.network));
  return isSame ? text : guarded(listCsv(old.list!, old.options).text);
}

/** A patch counts only if reading it gives the edited network, and any count of its entries still holds. */
async function patched(
  old: ReadSource,
  after: Network,
  renamed: Map<string, string>
): Promise<Omit<Rewritten, 'isWhole'> | undefined> {
  const { rows, network, uncovered } = editedRows(old.list!, {
    before: old.network,
    after,
    renamed
  });
  const texts = stylesFor(old.list!).map((style) => patchedText(old.text, old.list!, rows, style));
  for (const options of [old.options, pinned(old)]) {
    for (const text of new Set(texts)) {
      const now = text ? await tryReading({ text, options }) : undefined;
      if (now?.list && isSameByNames(now.network, network) && !now.found.isMiscounted)
        return {
          source: { text: now.text, options, found: now.found },
          ...(uncovered.length && { uncovered: { arcs: uncovered, network } })
        };
    }
  }
  return undefined;
}

/** Whether a text is a list's rows and nothing more, so that writing them anew loses nothing. */
const isBareTable = (text: string, { ends, arcs, isHeaded }: ListAsRead): boolean =>
  !!ends &&
  !/#|\/\//.test(text) &&
  text.match(/^.*\S/gm)?.length === arcs.length + Number(isHeaded);

/**
 * Writes an edit into the text that the network came from. A list keeps its lines; one whose form cannot
 * say the edit becomes a table with the same columns. `labels` are the vertices' names before the edit.
 */
export async function rewrite(
  after: Network,
  labels: readonly string[],
  original: Source
): Promise<Rewritten> {
  const given = await tryReading(original);
  const isNewUnit = !!given && !given.network.unit && !!after.unit;
  const old = isNewUnit
    ? await tryReading({ ...original, options: { ...original.options, unit: after.unit } })
    : given;
  if (!old?.list) return { isWhole: !!old?.found.notes.every(isSummary) };
  const renamed = new Map(
    labels.length === after.size ? labels.map((label, i) => [label, after.labels[i]]) : []
  );
  const inPlace = await patched(old, after, renamed);
  if (inPlace) return { ...inPlace, isWhole: true };
  const table = await tryReading(listCsv(old.list, old.options));
  const asTable = table && (await patched(table, after, renamed));
  return { ...asTable, isWhole: !!asTable && isBareTable(old.text, old.list) };
}
