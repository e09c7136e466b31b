import { InputError, quoted } from '../network/input-error.js';
import { listed } from '../network/wording.js';

const key = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

const end = (words: string): RegExp =>
  new RegExp(`^(${words})(node|vertex|city|station|stop|zone)?(id|name)?$`);

const SOURCE = end('from|source|src|origin|orig|start|tail|init|u|i|node1|nodea|von|откуда|из|от');
const TARGET = end(
  'to|target|tgt|dst|dest|destination|end|head|term|v|j|node2|nodeb|nach|куда|в|до'
);
/** The first pattern that some column matches wins. */
const CAPACITY = [/capacit|kapazit|^cap$|bandwidth|пропускн/, /^(weight|width|limit|value|w|вес)$/];

export const sourceColumn = (names: string[]): number =>
  names.findIndex((n) => SOURCE.test(key(n)));
export const targetColumn = (names: string[]): number =>
  names.findIndex((n) => TARGET.test(key(n)));
export const directionColumn = (names: string[]): number =>
  names.findIndex((name) => /^(type|direction|directed|edgetype)$/.test(key(name)));

/** The column that the user named, or numbered from 1. */
export function chosenColumn(names: string[], wanted: string): number {
  const found = [
    names.indexOf(wanted),
    names.findIndex((name) => key(name) && key(name) === key(wanted)),
    /^\d+$/.test(wanted) && Number(wanted) <= names.length ? Number(wanted) - 1 : -1
  ].find((index) => index >= 0);
  if (found !== undefined) return found;
  const known = names.length ? `There are ${listed(names.map(quoted), 12)}.` : 'There are none.';
  throw new InputError(`No column or attribute is called ${quoted(wanted)}. ${known}`);
}

/** Which of the columns that hold numbers is the capacity. Asks unless a name or count settles it. */
export function capacityColumn(names: string[], numeric: number[], wanted?: string): number {
  if (wanted !== undefined) return chosenColumn(names, wanted);
  const named = CAPACITY.map((pattern) => numeric.filter((i) => pattern.test(key(names[i]))));
  const likely = named.find((columns) => columns.length) ?? numeric;
  if (likely.length === 1) return likely[0];
  if (!likely.length) {
    throw new InputError(
      'The arcs have no capacities: no column or attribute holds numbers for them.'
    );
  }
  throw new InputError(
    `The capacity could be in ${listed(
      likely.map((i) => quoted(names[i])),
      8
    )}. Choose one.`,
    likely
      .slice(0, 12)
      .map((i) => ({ label: `Capacity is ${quoted(names[i])}`, options: { capacity: names[i] } }))
  );
}
