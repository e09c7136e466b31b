// All the capacities of one network are written in one way, so that a figure and its sentence agree.

import { localNumeral } from '../messages/format.js';
import { msg } from '../messages/message.js';
import { unitText } from '../messages/units.js';
import { once } from './memo.js';
import { someCapacities, type Network } from './network.js';

interface Style {
  /** Numbers of this many whole digits are grouped. */
  groupsFrom: 4 | 5;
  /** The significant digits that are kept, though the whole part is never rounded. Without it, all are. */
  digits?: number;
  multiple?: [size: number, suffix: string];
}

const MULTIPLES: [number, string][] = [
  [1e12, msg`T`],
  [1e9, msg`B`],
  [1e6, msg`M`]
];
/** Capacities of up to this many characters are never rounded. */
const SHORT = 6;
const SAMPLE = 20_000;
/** Up to this many different capacities never look alike. More would need too many digits for that. */
const MOST_TOLD_APART = 200;

function digitsOf(value: number, groupsFrom: Style['groupsFrom']): string {
  const text = value >= 1e15 ? value.toExponential() : String(value);
  return text
    .replace('+', '')
    .replace(/^\d+/, (whole) =>
      whole.length < groupsFrom ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ',')
    );
}

function rounded(value: number, { digits, multiple: [size] = [1, ''] }: Style): number {
  if (!digits) return value;
  const whole = value < 1e15 ? Math.floor(Math.log10(value / size)) + 1 : 0;
  const near = Number(value.toPrecision(Math.max(digits, whole)));
  return Number.isFinite(near) ? near : value;
}

const styleOf = once((network: Network): Style => {
  const values = [...new Set(someCapacities(network, SAMPLE))].sort((a, b) => a - b);
  const [least, most] = [values[0], values.at(-1) ?? 0];
  const multiple = most >= 1e7 ? MULTIPLES.find(([size]) => size <= 10 * least) : undefined;
  const groupsFrom = most / (multiple?.[0] ?? 1) < 10_000 ? 5 : 4;
  if (values.every((value) => String(value).length <= SHORT)) return { groupsFrom };
  const style: Style = { groupsFrom, multiple, digits: 4 };
  const mostDigits = values.length > MOST_TOLD_APART ? 6 : 17;
  const areApart = (): boolean =>
    values.every((value, i) => !i || rounded(value, style) > rounded(values[i - 1], style));
  while (style.digits! < mostDigits && !areApart()) style.digits!++;
  return style;
});

/** Scaling leaves dust in the last digits, as in 1.1 × 1000. */
export const tidied = (value: number): number => Number(value.toPrecision(15));

/** A capacity as a network's figures and their sentences write it. A rounded one says so with ≈. */
export function capacityText(network: Network, value: number): string {
  if (!value) return '0';
  if (network.readings) return localNumeral(`${network.readings[value - 1]}`);
  const style = styleOf(network);
  const near = rounded(value, style);
  const [size, suffix] = (style.digits! < 15 && near < 1e15 && style.multiple) || [1, ''];
  const scaled = suffix ? tidied(near / size) : near;
  return `${near === value ? '' : '≈'}${localNumeral(digitsOf(scaled, style.groupsFrom))}${suffix}`;
}

/** A number with all its digits, grouped as the network's are. */
export const exact = (value: number, network?: Network): string =>
  localNumeral(digitsOf(value, network ? styleOf(network).groupsFrom : 5));

const withUnit = ({ unit }: Network, number: string): string =>
  unit ? `${number}\u00a0${unitText(unit)}` : number;

export const measured = (network: Network, value: number): string =>
  withUnit(network, capacityText(network, value));

/** For the answer itself, and for what the user typed. */
export const measuredExactly = (network: Network, value: number): string =>
  withUnit(network, exact(value, network));

/** For a note, which is stored and may be shown in another language. With a network, it has that one's unit. */
export const stored = (value: number, network?: Network): string =>
  digitsOf(value, network ? styleOf(network).groupsFrom : 5) +
  (network?.unit ? `\u00a0${network.unit}` : '');

export const storedText = (amount: string): string =>
  amount.replace(
    /^(\S+)(\s?)(.*)/,
    (_, numeral, space, unit) => localNumeral(numeral) + space + unitText(unit)
  );
