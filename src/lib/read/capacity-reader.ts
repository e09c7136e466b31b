import { inUnit } from '../network/edits.js';
import { InputError } from '../network/input-error.js';
import type { Network } from '../network/network.js';
import { stored } from '../network/number-style.js';
import { unratedLinks } from '../network/wording.js';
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
import { contextFor, doubt, excerpt, type Context } from './context.js';
import { readChoice, readError, readNote } from './messages.js';
import type { Cell, CellPlace, NamedArc, Sample, TypedField } from './messages.js';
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
    const note = readNote.standIn({ value: stored(value), count: this.#count, next: stored(next) });
    doubt(context, { about: 'absent', other: { absent: `${value}` }, note });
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

  /** `allCells` is searched for the decimal mark and the units, and only if a cell needs that. */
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
    this.#absent = absent ? numberIn(`${absent}`).value : undefined;
  }

  /** 0 stands for no arc. `place` is called only for a message. */
  read(text: string, place: () => CellPlace): number {
    const cell = (): Cell => ({ place: place(), text });
    const isPlain = isShortInteger(text) || PLAIN_DECIMAL.test(text);
    const quantity = isPlain ? undefined : quantityIn(text);
    const value = isPlain ? Number(text) : this.#valueOf(quantity?.number ?? text, cell);
    if (value && value === this.#absent) this.#absences++;
    if (!value || value === this.#absent) return 0;
    if (value < 0) {
      const choice = { label: readChoice.absent(`−${-value}`), options: { absent: `${value}` } };
      throw new InputError(readError.negative(cell()), [choice]);
    }
    if (!quantity) this.#standIn?.see(value);
    const capacity = this.#units.convert(value, quantity?.unit, cell);
    if (capacity > 0 && capacity < Infinity) return capacity;
    throw new InputError(readError[capacity ? 'tooLarge' : 'tooSmall'](cell()));
  }

  /** Notes what was assumed, and gives the network its unit. */
  finish(network: Network): Network {
    const { found, options } = this.#context;
    if (this.#infinite) found.notes.push(readNote.infinite(this.#infinite));
    if (this.#absences)
      found.notes.push(readNote.absent({ text: `${options.absent}`, count: this.#absences }));
    this.#standIn?.finish(this.#context);
    return inUnit(network, this.#units.finish());
  }

  #valueOf(number: string, cell: () => Cell): number {
    const kind = kindOf(number);
    if (kind === 'blank' || kind === 'none') return 0;
    if (kind === 'text') throw new InputError(readError.notNumber(cell()));
    if (kind === 'infinite') return this.#readInfinite(cell());
    if (number === UNCOMPUTED) throw new InputError(readError.uncomputed(cell().place));

    const text = asciiForm(number);
    const isGrouped =
      AMBIGUOUS.test(text) && !text.includes((this.#mark ??= this.#findMark(text, cell)));
    const value = isGrouped ? Number(text.replace(/[.,]/, '')) : numberIn(text).value;
    if (value || !/^[^e]*[1-9]/i.test(text)) return value;
    throw new InputError(readError.tooSmall(cell()));
  }

  #readInfinite(cell: Cell): number {
    if (/limit/i.test(cell.text)) throw new InputError(readError.unlimited(cell));
    const choice = { label: readChoice.infinity(), options: { infinity: 'none' } };
    if (!this.#context.options.infinity) throw new InputError(readError.infinite(cell), [choice]);
    this.#infinite++;
    return 0;
  }

  #findMark(ambiguous: string, at: () => Cell): '.' | ',' {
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
    const [fraction, whole] = [numberIn(ambiguous).value, Number(ambiguous.replace(written, ''))];
    const [same, other] = written === ',' ? ['comma', 'point'] : ['point', 'comma'];
    throw new InputError(readError.whichNumber({ ...at(), text: ambiguous, fraction, whole }), [
      { label: readChoice.number(fraction), options: { decimal: same } },
      { label: readChoice.number(whole), options: { decimal: other } }
    ]);
  }

  #announce(ambiguous: string, mark: '.' | ',', worthSaying: boolean): '.' | ',' {
    if (worthSaying)
      this.#context.found.notes.push(
        readNote.decimalMark({ text: ambiguous, isDecimal: ambiguous.includes(mark) })
      );
    return mark;
  }
}

/** The unit that the user typed after a capacity, if any. */
export function typedUnit(text: string, network: Network): string | undefined {
  const reader = new CapacityReader(contextFor({}), () => [text.trim()]);
  reader.read(text.trim(), () => ({ field: 'limit' }));
  return reader.finish(network).unit;
}

/** One capacity that the user typed for a network, in that network's unit. */
export function typedCapacity(text: string, { unit }: Network, field: TypedField): number {
  const [cell, place] = [text.trim(), { field }];
  if (!/\d/.test(cell)) throw new InputError(readError.notNumber({ place, text: cell }));
  return new CapacityReader(contextFor({ unit }), () => [cell]).read(cell, () => place);
}

/** The arcs that have no capacity, for a note. */
export function someUnrated(network: Network): Sample<NamedArc> {
  const { items, count } = excerpt(unratedLinks(network), 5);
  const named = ({ arc, twoWay }: (typeof items)[0]): NamedArc => ({
    ends: arc.map((end) => network.labels[end]),
    twoWay
  });
  return { items: items.map(named), count };
}
