// What a heading says of its column.

import { InputError } from '../../network/input-error.js';
import { readError } from '../messages.js';
import { knownUnit, measuresTravel, unitInHeading } from '../units.js';

const key = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

/** The heading's words, apart and in lower case, without what it has in brackets. */
const wordsOf = (name: string): string =>
  name
    .slice(0, 100)
    .replace(/(?<=.)[([].*/, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d#№]+/gu, ' ')
    .trim();

const PLACES =
  'node|vertex|city|town|place|point|station|stop|zone|bus|site|airport|country|device|switch|router|host';
const end = (words: string): RegExp => new RegExp(`^(${words})((${PLACES})s?)?(id|name|no)?$`);

/** In each list, the first pattern that some column matches wins. */
const SOURCE = [
  end('from|source|src|origin|orig|von|откуда|из|от|起点'),
  end('start|tail|init|u|i|node1|nodea'),
  /^(from|source|src|origin)port$/
];
const TARGET = [
  end('to|target|tgt|dst|dest|destination|nach|куда|в|до|终点|終点'),
  end('end|head|term|v|j|node2|nodeb'),
  /^(to|target|dst|destination)port$/
];

function firstMatch(patterns: RegExp[], names: string[]): number {
  const keys = names.map(key);
  return patterns.map((p) => keys.findIndex((name) => p.test(name))).find((i) => i >= 0) ?? -1;
}

export const sourceColumn = (names: string[]): number => firstMatch(SOURCE, names);
export const targetColumn = (names: string[]): number => firstMatch(TARGET, names);

export const namesId = (name: string): boolean =>
  /^(#|№|no|nr|n°|num|number|idx?|index|key|row|link|edge|arc|unnamed \d+|level \d|[fgou]id|objectid|osmid|(link|edge|arc|row|line|road|bridge|segment) ?(id|no|nr|number|#))$| (id|port)$/.test(
    wordsOf(name)
  );

/** Lengths, times, prices, speeds and places: numbers that a list often has beside its capacities. */
export function namesOtherMeasure(name: string): boolean {
  const unit = knownUnit(unitInHeading(name) ?? '');
  return (
    (!!unit && measuresTravel(unit)) ||
    /\b(len|length|dist|distance|span|time|duration|delay|latency|cost|price|toll|fare|year|built|date|lat|latitude|lon|lng|longitude|speed limit|max ?speed)\b|länge|entfernung|длина|расстояние|время/.test(
      wordsOf(name)
    )
  );
}

/** 2 for a heading that says capacity, 1 for one that is likely to mean it, and otherwise 0. */
export function capacityRank(name: string): number {
  const words = wordsOf(name);
  if (/capaci|kapazit|^cap$|bandwidth|пропускн|容量/.test(key(words))) return 2;
  if (namesOtherMeasure(name)) return 0;
  const isLikely =
    /^(weight|width|value|w|вес)$|\b(limit|throughput|tonnage|max(imum)? ?(weight|load|flow))\b|traglast|限重|载重|грузопод/.test(
      words
    );
  return Number(isLikely);
}

/** Whether a heading names numbers of any kind, and so no vertices. */
export const namesMeasure = (name = ''): boolean => !!capacityRank(name) || namesOtherMeasure(name);

export const namesUnits = (name: string): boolean =>
  /(^| )(units?|uom|einheit|ед|единиц[аы])( of measure(ment)?| изм)?$/.test(wordsOf(name));

/** Whether a column of units, such as “LinkSpeedUnits”, is called after the column `name`. */
export const isCalledAfter = (units: string, name: string): boolean =>
  !!key(name) && key(units).replace(/units?$/, '') === key(wordsOf(name));

export type ArcDirection = 'forward' | 'backward' | 'both';

const YES = /^(true|yes|y|1)$/i;
const NO = /^(false|no|n|0)$/i;

/** What a cell of the column `name` says of its arc's direction, if anything. */
export function directionReader(
  name: string
): ((cell: string) => ArcDirection | undefined) | undefined {
  const word = key(name);
  if (/^(is)?(directed|oneway)$/.test(word))
    return (c) =>
      NO.test(c) ? 'both' : c === '-1' ? 'backward' : YES.test(c) ? 'forward' : undefined;
  if (/^(is)?(undirected|twoway|bidirectional|bothways)$/.test(word))
    return (c) => (YES.test(c) ? 'both' : NO.test(c) ? 'forward' : undefined);
  if (!/^(type|dir|direction|edgetype)$/.test(word)) return undefined;
  return (cell) => {
    if (/^(undirected|mutual|both( ways)?|two.?way|bidirectional|<-+>|↔|--)$/i.test(cell))
      return 'both';
    if (/^(back|backward|reverse|<-+|←)$/i.test(cell)) return 'backward';
    return /^(directed|one.?way|forward|-+>|→)$/i.test(cell) ? 'forward' : undefined;
  };
}

/** The column that the user named, or numbered from 1. */
export function chosenColumn(names: string[], wanted: string): number {
  const found = [
    names.indexOf(wanted),
    names.findIndex((name) => key(name) && key(name) === key(wanted)),
    /^\d+$/.test(wanted) && Number(wanted) <= names.length ? Number(wanted) - 1 : -1
  ].find((index) => index >= 0);
  if (found !== undefined) return found;
  throw new InputError(readError.unknownColumn({ name: wanted, known: names }));
}

/** What an option must say to choose a column: its name, unless an earlier one has that too. */
export const keyOfColumn = (names: string[], column: number): string =>
  names.indexOf(names[column]) === column ? names[column] : `${column + 1}`;
