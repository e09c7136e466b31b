import type { Network } from './network.js';

/** `p`, 2 → `p₂`. */
export const indexed = (symbol: string, index: number): string =>
  symbol + String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

export const grouped: (count: number | bigint) => string = new Intl.NumberFormat('en-US').format;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

/** `a, b and c`, cut short after `limit` items. */
export function listed(items: readonly string[], limit = 4, last = 'and'): string {
  const shown =
    items.length > limit + 1
      ? [...items.slice(0, limit), `${grouped(items.length - limit)} more`]
      : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}`;
}

/** A route or an arc: `6 → 3 → 5`. */
export const routeText = ({ labels }: Network, route: readonly number[]): string =>
  route.map((vertex) => labels[vertex]).join('\u00a0→ ');

export const routesText = (network: Network, routes: readonly number[][], limit = 4): string =>
  listed(
    routes.map((route) => routeText(network, route)),
    limit
  );

export function setText({ labels }: Network, vertices: readonly number[], limit = 12): string {
  const names = vertices.slice(0, limit).map((vertex) => labels[vertex]);
  if (vertices.length > limit) names.push(`and ${grouped(vertices.length - limit)} more`);
  return `{${names.join(', ')}}`;
}

/** A capacity with all its digits, grouped from five up. */
export const exact = (value: number): string =>
  String(value).replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

/** A capacity with the network's unit, if it has one. */
export const measured = ({ unit }: Network, value: number): string =>
  unit ? `${exact(value)}\u00a0${unit}` : exact(value);

const compact: Intl.NumberFormat[] = [];

/**
 * A number for a tight space. A rounded one says so with ≈, so that it is never taken as exact. `extra`
 * asks for more digits than the usual three or four.
 */
export function brief(value: number, room = 5, extra = 0): string {
  if (String(value).length <= room + extra) return exact(value);
  const digits = extra + (value >= 1000 && value < 10_000 ? 4 : 3);
  const rounded = Number(value.toPrecision(digits));
  compact[digits] ??= new Intl.NumberFormat('en-US', {
    notation: 'compact',
    maximumSignificantDigits: digits
  });
  const text =
    rounded >= 1e15 || rounded < 0.001
      ? rounded.toExponential().replace('+', '')
      : rounded < 10_000
        ? String(rounded)
        : compact[digits].format(rounded);
  return rounded === value ? text : `≈${text}`;
}
