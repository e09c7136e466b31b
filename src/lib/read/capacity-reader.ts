import { InputError, quoted } from '../network/input-error.js';
import { counted } from '../network/wording.js';
import { AMBIGUOUS, asciiForm, isNumber, kindOf, numberIn } from './cell.js';
import type { Context } from './reading.js';

/** Turns the cells of one input into capacities, with one decimal mark for all of them. */
export class CapacityReader {
  readonly #context: Context;
  readonly #allCells: () => Iterable<string>;
  readonly #separator?: string;
  #mark?: '.' | ',';
  #infinite = 0;

  /** `allCells` is searched for the decimal mark, and only if some cell leaves it in doubt. */
  constructor(context: Context, allCells: () => Iterable<string>, separator?: string) {
    this.#context = context;
    this.#allCells = allCells;
    this.#separator = separator;
    this.#mark = context.options.decimal && (context.options.decimal === 'comma' ? ',' : '.');
  }

  /** 0 stands for no arc. `place` is called only to word an error. */
  read(cell: string, place: () => string): number {
    if (isShortInteger(cell)) return Number(cell);
    const kind = kindOf(cell);
    if (kind === 'blank' || kind === 'none') return 0;
    if (kind === 'text') throw new InputError(`${place()}: ${quoted(cell)} is not a number.`);
    if (kind === 'infinite') return this.#readInfinite(cell, place);

    const text = asciiForm(cell);
    const isGrouped =
      AMBIGUOUS.test(text) && !text.includes((this.#mark ??= this.#findMark(text, place)));
    const value = isGrouped ? Number(text.replace(/[.,]/, '')) : numberIn(text).value;
    if (value < 0) {
      throw new InputError(
        `${place()}: ${quoted(cell)} is negative. A capacity is positive; write 0 or nothing for no arc.`
      );
    }
    if (value === Infinity || (!value && /^[^e]*[1-9]/i.test(text))) {
      throw new InputError(
        `${place()}: ${quoted(cell)} is too ${value ? 'large' : 'small'} to hold.`
      );
    }
    return value || 0;
  }

  finish(): void {
    if (!this.#infinite) return;
    this.#context.notes.push(
      `Read ${counted(this.#infinite, 'infinite entry', 'infinite entries')} as no arc.`
    );
  }

  #readInfinite(cell: string, place: () => string): number {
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
    for (const cell of this.#allCells()) {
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
      this.#context.notes.push(`Read the ${name} in ${quoted(doubtful)} as ${meaning}.`);
    return mark;
  }
}

/** Most cells of a large file are these, and a loop is several times faster than the patterns. */
function isShortInteger(cell: string): boolean {
  for (let i = 0; i < cell.length; i++) {
    const code = cell.charCodeAt(i);
    if (code < 48 || code > 57) return false;
  }
  return cell.length < 16;
}
