// The paper's ways of writing numbers, sets and branches.
import { capacityOf, type Arc, type Network } from '$lib/network/network';
import { exact } from '$lib/network/number-style';
import { arcsAlong, criticalArcs, routeCapacity } from '$lib/network/route';
import { arcsOfRow } from '$lib/solver/estimates';
import { joined, letter, type Formula, type Token } from '$lib/timeline/formula';

/** A number as whole digits times a power of ten. */
function decimalOf(value: number): [digits: bigint, power: number] {
  const [, whole, fraction = '', power] = /(\d)(?:\.(\d+))?e(.+)/.exec(value.toExponential())!;
  return [BigInt(whole + fraction), Number(power) - fraction.length];
}

/** Subtracts as one would on paper, where 0.3 − 0.1 is 0.2. A result with too many digits for a number is not exact. */
export function difference(a: number, b: number): { value: number; isExact: boolean } {
  const power = Math.min(decimalOf(a)[1], decimalOf(b)[1]);
  const scaled = (value: number): bigint => {
    const [digits, own] = decimalOf(value);
    return own < power ? -1n : digits * 10n ** BigInt(own - power);
  };
  const digits = scaled(a) - scaled(b);
  const value = Number(`${digits}e${power}`);
  return { value, isExact: scaled(value) === digits };
}

export const entry = (arc: Arc): Token => letter('c', arc);

export class Notation {
  constructor(
    readonly network: Network,
    /** How a capacity is written: as in the figures, or with every digit. */
    readonly text: (value: number) => string
  ) {}

  number = (value: number): Token => ({ kind: 'number', text: this.text(value) });

  /** The capacity of an arc; 0 for none. */
  capacity = (arc?: Arc): Token => ({
    kind: 'number',
    text: this.text(arc ? capacityOf(this.network, ...arc) : 0),
    arc
  });

  /** `= 28`, or `≈ 28.33` for a rounded number. */
  equals(value: number): Formula {
    const text = this.text(value);
    return [text[0] === '≈' ? '≈' : '=', { kind: 'number', text: text.replace('≈', '') }];
  }

  /** Items that hold commas themselves are set apart by semicolons. */
  list(items: readonly Token[]): Formula {
    const hasComma = items.some(
      (item) =>
        typeof item !== 'string' &&
        item.kind !== 'letter' &&
        (item.kind === 'vertex' ? this.network.labels[item.vertex] : item.text).includes(',')
    );
    return joined(
      items.map((item) => [item]),
      hasComma ? ';' : ','
    );
  }

  set = (items: readonly Token[]): Formula => ['{', ...this.list(items), '}'];

  vertices = (vertices: readonly number[]): Formula =>
    this.list(vertices.map((vertex) => ({ kind: 'vertex', vertex })));

  /** A branch as a chain of arrows. */
  chain = (route: readonly number[]): Formula =>
    route.flatMap((vertex, at): Token[] => {
      const tip: Token = { kind: 'vertex', vertex, stem: route.slice(0, at + 1) };
      if (!at) return [tip];
      const arc: Arc = [route[at - 1], vertex];
      return [{ kind: 'arrow', arc, text: this.text(capacityOf(this.network, ...arc)) }, tip];
    });

  /** Equal entries, and their value. */
  entries = (arcs: readonly Arc[]): Formula => [
    ...joined(
      arcs.map((arc) => [entry(arc)]),
      '='
    ),
    ...this.equals(capacityOf(this.network, ...arcs[0]))
  ];

  /** Formula (2): a route's capacity is that of its critical arc. */
  routeCapacity = (route: readonly number[]): Formula => [
    letter('p', [route[0], route.at(-1)!]),
    '=',
    'min',
    ...this.set(arcsAlong(route).map(this.capacity)),
    '=',
    ...joined(
      criticalArcs(this.network, route).map((arc) => [entry(arc)]),
      '='
    ),
    ...this.equals(routeCapacity(this.network, route))
  ];

  /** Formula (11): a row's best way out is the least far below the estimate. Rounded numbers would not subtract, so it has every digit. */
  differences(estimate: number, reached: readonly number[], best: readonly Arc[]): Formula {
    const { network } = this;
    const whole = new Notation(network, (value) => exact(value, network));
    const below = (arc: Arc): Formula => [whole.number(estimate), '−', whole.capacity(arc)];
    const [[row]] = best;
    const ways = arcsOfRow(network, row)
      .filter(([, head]) => !reached.includes(head))
      .sort((a, b) => a[1] - b[1]);
    const { value, isExact } = difference(estimate, capacityOf(network, ...best[0]));
    return [
      ...(['min', '{', ...joined(ways.map(below), ';'), '}', '='] as const),
      ...below(best[0]),
      isExact ? '=' : '≈',
      whole.number(value),
      '⇒',
      ...whole.entries(best)
    ];
  }
}
