import { counted, quoted } from '../messages/format.js';
import { inUnit } from '../network/edits.js';
import { InputError } from '../network/input-error.js';
import type { Network } from '../network/network.js';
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
import { contextFor, type Context } from './reading.js';
import { StandInWatch } from './stand-in.js';
import { UnitConverter } from './unit-converter.js';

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

  #findMark(doubtful: string, place: () => string): '.' | ',' {
    const written = doubtful.includes(',') ? ',' : '.';
    let [plainInteger, trailingZero] = [false, false];
    for (const whole of this.#allCells()) {
      const cell = quantityIn(whole)?.number ?? whole;
      if (!isNumber(cell)) continue;
      const { value, mark } = numberIn(cell);
      if (AMBIGUOUS.test(asciiForm(cell))) trailingZero ||= cell.endsWith('0');
      else if (mark) return this.#announce(doubtful, mark, mark !== written);
      else plainInteger ||= value > 0;
    }
    if (written === '.' && this.#separator !== ';') return this.#announce(doubtful, '.', true);
    // No program that writes 950 as “950” would write 1.2 as “1,200”.
    if ((plainInteger && trailingZero) || this.#separator === ',') {
      return this.#announce(doubtful, written === ',' ? '.' : ',', true);
    }
    const [fraction, whole] = [numberIn(doubtful).value, doubtful.replace(written, '')];
    const [same, other] =
      written === ',' ? (['comma', 'point'] as const) : (['point', 'comma'] as const);
    throw new InputError(`${place()}: ${quoted(doubtful)} may be ${fraction} or ${whole}.`, [
      { label: `It is ${fraction}`, options: { decimal: same } },
      { label: `It is ${whole}`, options: { decimal: other } }
    ]);
  }

  #announce(doubtful: string, mark: '.' | ',', worthSaying: boolean): '.' | ',' {
    const meaning = doubtful.includes(mark) ? 'the decimal mark' : 'a thousands separator';
    const name = doubtful.includes(',') ? 'comma' : 'point';
    if (worthSaying)
      this.#context.found.notes.push(`Read the ${name} in ${quoted(doubtful)} as ${meaning}.`);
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
