// What a heading says of its column.

import { InputError } from '../../network/input-error.js';
import { readError } from '../messages.js';
import { knownUnit, measuresTravel, unitInHeading } from '../units.js';

export const key = (name: string): string =>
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
  'node|vertex|city|town|place|point|station|stop|zone|bus|site|airport|country|device|switch|router|host|дуги|вершина';

/** The headings of an arc's two ends. Two that belong together come before any others. */
const ENDS = [
  ['source', 'target'],
  ['from', 'to'],
  [
    'from|source|src|origin|orig|von|откуда|из|от|起点',
    'to|target|tgt|dst|dest|destination|nach|куда|в|до|终点|終点'
  ],
  [
    'start|tail|init|u|i|node1|nodea|начало|начальная',
    'end|head|term|v|j|node2|nodeb|конец|конечная'
  ],
  ['(from|source|src|origin)port', '(to|target|dst|destination)port']
].map((pair) => pair.map((words) => new RegExp(`^(${words})((${PLACES})s?)?(id|name|no)?$`)));

/** The columns that are headed as an arc's start and its end, or -1. */
export function namedEnds(names: string[]): [source: number, target: number] {
  const keys = names.map(key);
  const found = ENDS.map((pair) => pair.map((end) => keys.findIndex((name) => end.test(name))));
  const any = (end: number): number => found.slice(2).find((pair) => pair[end] >= 0)?.[end] ?? -1;
  const [source, target] = found.find((pair) => !pair.includes(-1)) ?? [any(0), any(1)];
  return [source, target];
}

export const namesEnds = (names: string[]): boolean => !namedEnds(names).includes(-1);

export const namesId = (name: string): boolean =>
  /^(#|№|no|nr|n°|num|number|idx?|index|key|row|link|edge|arc|unnamed \d+|level \d|[efgo]id|[gsu]?uid|objectid|osmid|(link|edge|arc|row|line|road|bridge|segment) ?(id|no|nr|number|#))$| (id|port)$/.test(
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
  if (/capaci|kapazit|^cap$|bandwidth|пропускн|容量/.test(key(words)) || /\bbw\b/.test(words))
    return 2;
  if (namesOtherMeasure(name)) return 0;
  const isLikely =
    /^(weight|width|value|w|вес)$|\b(limit|throughput|tonnage|max(imum)? ?(weight|load|flow))\b|traglast|限重|载重|грузопод/.test(
      words
    );
  return Number(isLikely);
}

/** Whether a heading names numbers of any kind, and so no vertices. */
export const namesMeasure = (name = ''): boolean => !!capacityRank(name) || namesOtherMeasure(name);

export const namesLanes = (name: string): boolean =>
  /^((n|no|nb|num|number) ?(of )?)?lanes$|^lane count$|^((число|количество) полос|полосы)$/.test(
    wordsOf(name)
  );

export const namesUnits = (name: string): boolean =>
  /(^| )(units?|uom|einheit|ед|единиц[аы])( of measure(ment)?| изм)?$/.test(wordsOf(name));

/** Whether a column of units, such as “LinkSpeedUnits”, is called after the column `name`. */
export const isCalledAfter = (units: string, name: string): boolean =>
  !!key(name) && key(units).replace(/units?$/, '') === key(wordsOf(name));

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
