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
const ONE_WAY = /^(is)?(directed|oneway)$/;
const TWO_WAY = /^(is)?(undirected|twoway|bidirectional|bothways)$/;
const HEADINGS = [ONE_WAY, TWO_WAY, /^(dir|directions?|направление)$/];

/** What a cell of the column `name` says of its arc's direction, if anything. */
export function directionReader(name: string): (cell?: string) => ArcDirection | undefined {
  const [isOneWay, isTwoWay] = HEADINGS.map((heading) => heading.test(key(name)));
  return (cell = '') => {
    if ((isOneWay || isTwoWay) && (YES.test(cell) || NO.test(cell)))
      return YES.test(cell) === isTwoWay ? 'both' : 'forward';
    return isOneWay && cell === '-1' ? 'backward' : WORDS.find(([, word]) => word.test(cell))?.[0];
  };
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
  const free = [...list.names.keys()].filter((i) => !list.ends?.includes(i));
  const isHeaded = (i: number): boolean => HEADINGS.some((each) => each.test(key(list.names[i])));
  const readers = list.names.map(directionReader);
  const tells = (i: number): boolean =>
    isHeaded(i) || /^(edge)?type$/.test(key(list.names[i]))
      ? sample.some(({ cells }) => readers[i](cells[i]))
      : sample.every(({ cells }) => /^(one|two|1|2).?way$/i.test(cells[i]));
  // A column with no word that is known gets its caution, but no role.
  const telling = free.find(tells);
  const column = telling ?? free.find(isHeaded) ?? -1;
  if (column < 0 || !sample.length) return { column: -1 };
  const [wayIn, name] = [readers[column], list.names[column]];
  const isDeclared = sample[0].twoWay === false;
  const isMarked = ({ cells }: ListedArc): boolean => wayIn(cells[column]) === 'both';
  const isOfRoads =
    (isDeclared || key(name) === 'oneway') && listsEachWay(list, isMarked, isDeclared);
  if (isOfRoads) context.found.notes.push(readNote.listedEachWay(name));
  else if (isDeclared) doubt(context, { about: 'twoWay', other: { directed: true } });

  const { directed, undirected, unmarked } = context.options;
  let isTold = (directed ?? undirected ?? unmarked) !== undefined;
  function wayOf({ cells, twoWay }: ListedArc): ArcDirection | undefined {
    const [word, way] = [cells[column], wayIn(cells[column])];
    if (word && !way && twoWay === undefined && !isTold) {
      isTold = true;
      caution(context, readNote.unknownDirection({ name, word }));
    }
    return way === 'both' && isOfRoads ? 'forward' : way;
  }
  return { column: telling ?? -1, wayOf };
}
