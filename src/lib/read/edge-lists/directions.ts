// A column that says which way each arc runs.

import { caution, doubt, type Context } from '../context.js';
import { readNote } from '../messages.js';
import type { ArcList, ListedArc } from './arc-list.js';
import { key } from './column-names.js';

export type ArcDirection = 'forward' | 'backward' | 'both';

const [YES, NO] = [/^(true|yes|[yt1]|1\.0|да)$/i, /^(false|no|[nf0]|0\.0|нет)$/i];
const WORDS: [ArcDirection, RegExp][] = [
  ['both', /^(undirected|mutual|both.*|(two|2).?ways?|bi(.?dir.*)?|<[-=]+>|[↔⇄]|--|дву[хс].*)$/i],
  ['backward', /^(back|backward|reverse|<-+|←)$/i],
  ['forward', /^(directed|(one|1).?way|uni.?dir.*|forward|-+>|→|одност.*)$/i]
];

/** What a cell of the column `name` says of its arc's direction, if anything. */
export function directionReader(
  name: string
): ((cell: string) => ArcDirection | undefined) | undefined {
  let words = WORDS;
  if (/^(is)?(directed|oneway)$/.test(key(name)))
    words = [['both', NO], ['forward', YES], ['backward', /^-1$/], ...WORDS];
  else if (/^(is)?(undirected|twoway|bidirectional|bothways)$/.test(key(name)))
    words = [['both', YES], ['forward', NO], ...WORDS];
  else if (!/^(type|dir|direction|edgetype|направление)$/.test(key(name))) return undefined;
  return (cell) => words.find(([, pattern]) => pattern.test(cell))?.[0];
}

/**
 * Street networks mark a two-way road as such, and yet list each way as an arc with a capacity of its own.
 * There the mark describes the road, and adds no arc.
 */
function listsEachWay(
  list: ArcList,
  isMarked: (arc: ListedArc) => boolean,
  isDeclared: boolean
): boolean {
  const backs = new Set<string>();
  for (const arc of list.arcs())
    if (isMarked(arc) && arc.tail !== arc.head && backs.add(`${arc.head}\n${arc.tail}`).size > 99)
      break;
  const marked = backs.size;
  if (marked) for (const { tail, head } of list.arcs()) backs.delete(`${tail}\n${head}`);
  return backs.size < (isDeclared ? marked : Math.min(marked, 1));
}

/** The column of directions, or -1, and what it says of an arc. */
export function directionsIn(
  list: ArcList,
  sample: ListedArc[],
  context: Context
): { column: number; wayOf?: (arc: ListedArc) => ArcDirection | undefined } {
  const readers = list.names.map((name, i) => !list.ends?.includes(i) && directionReader(name));
  const column = readers.findIndex(
    (wayIn, i) => wayIn && sample.some(({ cells }) => wayIn(cells[i] ?? ''))
  );
  const [wayIn, name] = [readers[column], list.names[column]];
  if (!wayIn) return { column };
  const isDeclared = sample[0].twoWay === false;
  const isMarked = ({ cells }: ListedArc): boolean => wayIn(cells[column] ?? '') === 'both';
  const isOfRoads =
    (isDeclared || key(name) === 'oneway') && listsEachWay(list, isMarked, isDeclared);
  if (isOfRoads) context.found.notes.push(readNote.listedEachWay(name));
  else if (isDeclared) doubt(context, { about: 'twoWay', other: { directed: true } });

  const { directed, undirected, unmarked } = context.options;
  let isTold = (directed ?? undirected ?? unmarked) !== undefined;
  function wayOf({ cells, twoWay }: ListedArc): ArcDirection | undefined {
    const [word, way] = [cells[column], wayIn && wayIn(cells[column] ?? '')];
    if (word && !way && twoWay === undefined && !isTold) {
      isTold = true;
      caution(context, readNote.unknownDirection({ name, word }));
    }
    return way === 'both' && isOfRoads ? 'forward' : way || undefined;
  }
  return { column, wayOf };
}
