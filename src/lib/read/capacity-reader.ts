import { counted, quoted } from '../messages/format.js';
import { inUnit } from '../network/edits.js';
import { InputError } from '../network/input-error.js';
import type { Network } from '../network/network.js';
import { exact } from '../network/number-style.js';
import {
  AMBIGUOUS,
  asciiForm,
  isNumber,
  isShortInteger,
  kindOf,
  numberIn,
  quantityIn,
  UNCOMPUTED
} from './cell.js';
import { caution, contextFor, type Context } from './context.js';
import { UnitConverter } from './unit-converter.js';

const LARGEST_INTEGERS = [2 ** 15 - 1, 2 ** 16 - 1, 2 ** 31 - 1, 2 ** 32 - 1, 0x3f3f3f3f, 2 ** 63];

/** How far above every other entry a value must stand to look like a stand-in for infinity. */
function leadNeeded(value: number, count: number): number {
  const digits = String(value);
  if (/^9{3,}$/.test(digits) || LARGEST_INTEGERS.includes(value)) return count > 1 ? 1 : 1.5;
  if (value === 99) return 4;
  return /^10{3,}(7|9)?$|^1e\+/.test(digits) ? 50 : Infinity;
}

/** Programs for shortest routes write 999 where there is no arc. Here it would be the widest arc of all. */
class StandInWatch {
  #largest = 0;
  #count = 0;
  #next = 0;

  see(value: number): void {
    if (value > this.#largest) [this.#next, this.#largest, this.#count] = [this.#largest, value, 1];
    else if (value === this.#largest) this.#count++;
    else if (value > this.#next) this.#next = value;
  }

  finish(context: Context): void {
    const [value, next] = [this.#largest, this.#next];
    if (!next || !(value >= next * leadNeeded(value, this.#count))) return;
    caution(
      context,
      `${exact(value)} was read as a capacity (${counted(this.#count, 'time')}), but it may stand for no arc: nothing else is above ${exact(next)}.`,
      { label: `${exact(value)} means no arc`, options: { absent: `${value}` } }
    );
  }
}

/** With three digits after its point, a number might be grouped thousands. */
const PLAIN_DECIMAL = /^\d{1,15}\.(\d{1,2}|\d{4,15})$/;

/** Turns the cells of one input into capacities, with one decimal mark and one unit for all of them. */
export class CapacityReader {
  readonly #context: Context;
  readonly #allCells: () => Iterable<string>;
  readonly #separator?: string;
  readonly #units: UnitConverter;
  readonly #standIn?: StandInWatch;
  readonly #absent?: number;
  #mark?: '.' | ',';
  #infinite = 0;
  #absences = 0;

  /** `allCells` is searched for the decimal mark and the units, and only if there is a doubt. */
  constructor(
    context: Context,
    allCells: () => Iterable<string>,
    { separator, unit, isLiteral }: { separator?: string; unit?: string; isLiteral?: boolean } = {}
  ) {
    const { decimal, absent } = context.options;
    this.#context = context;
    this.#allCells = allCells;
    this.#separator = separator;
    if (!isLiteral) this.#standIn = new StandInWatch();
    this.#units = new UnitConverter(context, allCells, unit);
    this.#mark = decimal && (decimal === 'comma' ? ',' : '.');
    this.#absent = absent === undefined ? undefined : numberIn(`${absent}`).value;
  }

  /** 0 stands for no arc. `place` is called only to word an error. */
  read(cell: string, place: () => string): number {
    const isPlain = isShortInteger(cell) || PLAIN_DECIMAL.test(cell);
    const quantity = isPlain ? undefined : quantityIn(cell);
    const value = isPlain ? Number(cell) : this.#valueOf(quantity?.number ?? cell, cell, place);
    if (!value) return 0;
    if (value === this.#absent) {
      this.#absences++;
      return 0;
    }
    if (value < 0) {
      throw new InputError(
        `${place()}: ${quoted(cell)} is negative. A capacity is positive; write 0 or nothing for no arc.`,
        value === -1 ? [{ label: '−1 means no arc', options: { absent: '-1' } }] : []
      );
    }
    if (!quantity) this.#standIn?.see(value);
    const capacity = this.#units.convert(value, quantity?.unit, cell, place);
    if (capacity > 0 && capacity < Infinity) return capacity;
    throw new InputError(
      `${place()}: ${quoted(cell)} is too ${capacity ? 'large' : 'small'} to hold.`
    );
  }

  /** Notes what was assumed, and gives the network its unit. */
  finish(network: Network): Network {
    const { found, options } = this.#context;
    if (this.#infinite)
      found.notes.push(
        `Read ${counted(this.#infinite, 'infinite entry', 'infinite entries')} as no arc.`
      );
    if (this.#absences)
      found.notes.push(`Read ${options.absent} as no arc (${counted(this.#absences, 'time')}).`);
    this.#standIn?.finish(this.#context);
    return inUnit(network, this.#units.finish());
  }

  #valueOf(number: string, cell: string, place: () => string): number {
    const kind = kindOf(number);
    if (kind === 'blank' || kind === 'none') return 0;
    if (kind === 'text') throw new InputError(`${place()}: ${quoted(cell)} is not a number.`);
    if (kind === 'infinite') return this.#readInfinite(cell, place);
    if (cell === UNCOMPUTED) throw uncomputed(place());

    const text = asciiForm(number);
    const isGrouped =
      AMBIGUOUS.test(text) && !text.includes((this.#mark ??= this.#findMark(text, place)));
    const value = isGrouped ? Number(text.replace(/[.,]/, '')) : numberIn(text).value;
    if (value || !/^[^e]*[1-9]/i.test(text)) return value;
    throw new InputError(`${place()}: ${quoted(cell)} is too small to hold.`);
  }

  #readInfinite(cell: string, place: () => string): number {
    if (/limit/i.test(cell)) {
      throw new InputError(
        `${place()}: ${quoted(cell)} needs a number. Write one that is larger than every other capacity.`
      );
    }
    if (this.#context.options.infinity !== 'none') {
      throw new InputError(
        `${place()}: ${quoted(cell)} is infinite. That may mean no arc, or an arc with no limit; for no limit, write a large number.`,
        [{ label: 'Infinity means no arc', options: { infinity: 'none' } }]
      );
    }
    this.#infinite++;
    return 0;
  }

  #findMark(ambiguous: string, place: () => string): '.' | ',' {
    const written = ambiguous.includes(',') ? ',' : '.';
    let [plainInteger, trailingZero] = [false, false];
    for (const whole of this.#allCells()) {
      const cell = quantityIn(whole)?.number ?? whole;
      if (!isNumber(cell)) continue;
      const { value, mark } = numberIn(cell);
      if (AMBIGUOUS.test(asciiForm(cell))) trailingZero ||= cell.endsWith('0');
      else if (mark) return this.#announce(ambiguous, mark, mark !== written);
      else plainInteger ||= value > 0;
    }
    if (written === '.' && this.#separator !== ';') return this.#announce(ambiguous, '.', true);
    // No program that writes 950 as “950” would write 1.2 as “1,200”.
    if ((plainInteger && trailingZero) || this.#separator === ',') {
      return this.#announce(ambiguous, written === ',' ? '.' : ',', true);
    }
    const [fraction, whole] = [numberIn(ambiguous).value, ambiguous.replace(written, '')];
    const [same, other] =
      written === ',' ? (['comma', 'point'] as const) : (['point', 'comma'] as const);
    throw new InputError(`${place()}: ${quoted(ambiguous)} may be ${fraction} or ${whole}.`, [
      { label: `It is ${fraction}`, options: { decimal: same } },
      { label: `It is ${whole}`, options: { decimal: other } }
    ]);
  }

  #announce(ambiguous: string, mark: '.' | ',', worthSaying: boolean): '.' | ',' {
    const meaning = ambiguous.includes(mark) ? 'the decimal mark' : 'a thousands separator';
    const name = ambiguous.includes(',') ? 'comma' : 'point';
    if (worthSaying)
      this.#context.found.notes.push(`Read the ${name} in ${quoted(ambiguous)} as ${meaning}.`);
    return mark;
  }
}

export const uncomputed = (place: string): InputError =>
  new InputError(
    `${place} is a formula with no stored value. Open the workbook in a spreadsheet and save it, so that its formulas are worked out.`
  );

/** The unit that the user typed after a capacity, if any. */
export function typedUnit(text: string, network: Network): string | undefined {
  const reader = new CapacityReader(contextFor({}), () => [text.trim()]);
  reader.read(text.trim(), () => '');
  return reader.finish(network).unit;
}

/** One capacity that the user typed for a network, in that network's unit. */
export function typedCapacity(text: string, { unit }: Network, place: string): number {
  const cell = text.trim();
  if (!/\d/.test(cell)) throw new InputError(`${place}: ${quoted(cell)} is not a number.`);
  return new CapacityReader(contextFor({ unit }), () => [cell]).read(cell, () => place);
}
