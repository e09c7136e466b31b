import { InputError } from '../network/input-error.js';
import { cleanLabel } from '../network/names.js';
import { stored, tidied } from '../network/number-style.js';
import { quantityIn } from './cell.js';
import { caution, excerpt, type Context } from './context.js';
import { readChoice, readError, readNote, type Cell } from './messages.js';
import { knownUnit, unitAmong, unitCalled, type Unit } from './units.js';

const MOST_SPELLINGS = 100;
const NO_PREFIX: Unit = { symbol: '', kind: 'multiple', size: 1 };

/** An amount in another unit; nothing if the two are of unlike kinds. */
export function converted(value: number, unit: string, wanted: string): number | undefined {
  if (unit === wanted) return value;
  const [from, to] = [unit, wanted].map(unitCalled);
  const result = tidied((value * from.size) / to.size);
  return from.kind === to.kind && result > 0 && result < Infinity ? result : undefined;
}

/** Brings the capacities of one input to one unit: the user's, or else the smallest that occurs. */
export class UnitConverter {
  readonly #context: Context;
  readonly #allCells: () => Iterable<string>;
  readonly #chosen?: string;
  /** The unit of numbers that have none of their own. */
  #bare?: Unit;
  #target?: Unit;
  #spellings?: Map<string, Unit>;
  /** The first number that has no unit but the chosen one. */
  #assumed?: Cell;
  readonly #isHeaded: boolean;
  readonly #firstSeen: { bare?: Cell; united?: [Cell, unit: string] } = {};

  /** `heading` is the unit that stands above the numbers. */
  constructor(context: Context, allCells: () => Iterable<string>, heading?: string) {
    const chosen = cleanLabel(context.options.unit ?? '');
    [this.#context, this.#allCells] = [context, allCells];
    this.#chosen = chosen && chosen !== 'none' ? chosen : undefined;
    const [above, wanted] = [heading, this.#chosen].map((text) =>
      text ? unitCalled(text) : undefined
    );
    const isOverruled = above && wanted && above.kind !== wanted.kind;
    if (isOverruled)
      caution(context, readNote.overruledUnit({ written: heading!, chosen: wanted.symbol }));
    this.#isHeaded = !!above && !isOverruled;
    this.#bare = isOverruled ? wanted : (above ?? wanted);
    this.#target = wanted ?? above;
    if (above && !wanted) this.#survey();
  }

  /** Finds every unit, so that the smallest is known before any number is converted. */
  #survey(): Map<string, Unit> {
    const written = new Set<string>();
    let hasBare = false;
    for (const cell of this.#allCells()) {
      const unit = cell.length > 1 ? quantityIn(cell)?.unit : undefined;
      if (!unit) hasBare ||= /[1-9]/.test(cell);
      else if (/^[^a-z]*[1-9]/i.test(cell) && written.add(unit).size > MOST_SPELLINGS) break;
    }
    const company = [...(this.#bare ? [this.#bare] : []), ...[...written].map(unitCalled)];
    const spellings = new Map([...written].map((text) => [text, unitAmong(text, company)]));
    const units = [...spellings.values()];
    if (this.#bare?.symbol === 'tons') this.#bare = unitAmong('tons', company);
    if (!this.#bare && hasBare && units[0]?.kind === 'multiple') this.#bare = NO_PREFIX;
    if (this.#bare && (hasBare || !units.length)) units.unshift(this.#bare);
    const alike = units.filter(({ kind }) => kind === units[0].kind);
    if (!this.#chosen) this.#target = alike.sort((a, b) => a.size - b.size)[0];
    return (this.#spellings = spellings);
  }

  /** `value` is positive, and `written` is its unit, if it has one. */
  convert(value: number, written: string | undefined, cell: () => Cell): number {
    if (!written && !this.#target && this.#firstSeen.bare) return value;
    const spellings = written ? (this.#spellings ?? this.#survey()) : undefined;
    const unit = written ? (spellings!.get(written) ?? unitCalled(written)) : this.#bare;
    if (!this.#bare) this.#refuseMixture(written, cell);
    else if (!written && !this.#isHeaded) this.#assumed ??= cell();
    if (!unit) return value;
    const target = this.#target ?? unit;
    if (unit.kind !== target.kind) {
      const units = { unit: unit.symbol, other: target.symbol };
      throw new InputError(readError.unlikeUnits({ ...cell(), ...units }));
    }
    return unit.size === target.size ? value : tidied((value * unit.size) / target.size);
  }

  #refuseMixture(written: string | undefined, cell: () => Cell): void {
    const seen = this.#firstSeen;
    if (written) seen.united ??= [cell(), written];
    else seen.bare ??= cell();
    if (!seen.united || !seen.bare) return;
    const [united, unit] = seen.united;
    if (!knownUnit(unit)) throw new InputError(readError.notNumber(united));
    const symbols = new Set([...this.#spellings!.values()].map(({ symbol }) => symbol));
    // Maps give weight limits in tonnes unless they say otherwise.
    if (symbols.has('kg')) symbols.add('t');
    throw new InputError(
      readError.missingUnit({ united, bare: seen.bare }),
      [...symbols].slice(0, 6).map((unit) => ({ label: readChoice.unit(unit), options: { unit } }))
    );
  }

  /** Notes the conversions, and gives the network's unit. */
  finish(): string | undefined {
    const target = this.#target;
    const { preview } = this.#context.found;
    if (preview) preview.hasUnits = this.#isHeaded || !!this.#spellings?.size;
    if (!target) return undefined;
    const rates = [...(this.#spellings?.values() ?? []), this.#bare ?? target]
      .filter(({ kind, size }) => kind === target.kind && size !== target.size)
      .map(({ symbol, size }): [string, string] => [symbol, stored(tidied(size / target.size))]);
    const isMixed = [...(this.#spellings?.values() ?? [])].some(({ size }) => size !== target.size);
    if (this.#chosen && this.#assumed && isMixed)
      caution(this.#context, readNote.assumedUnit({ ...this.#assumed, unit: target.symbol }));
    if (rates.length) {
      const distinct = [...new Map(rates.map((rate) => [`${rate}`, rate])).values()];
      this.#context.found.notes.push(
        readNote.converted({ rates: excerpt(distinct), unit: target.symbol })
      );
    }
    return this.#context.options.unit === 'none' ? undefined : target.symbol;
  }
}
