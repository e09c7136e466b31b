import { counted } from '../messages/format.js';
import { exact } from '../network/number-style.js';
import { doubt, type Context } from './reading.js';

const LARGEST_INTEGERS = [2 ** 15 - 1, 2 ** 16 - 1, 2 ** 31 - 1, 2 ** 32 - 1, 0x3f3f3f3f, 2 ** 63];

/** How far above every other entry a value must stand to look like a stand-in for infinity. */
function leadNeeded(value: number, count: number): number {
  const digits = String(value);
  if (/^9{3,}$/.test(digits) || LARGEST_INTEGERS.includes(value)) return count > 1 ? 1 : 1.5;
  if (value === 99) return 4;
  return /^10{3,}(7|9)?$|^1e\+/.test(digits) ? 50 : Infinity;
}

/** Programs for shortest routes write 999 where there is no arc. Here it would be the widest arc of all. */
export class StandInWatch {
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
    doubt(
      context,
      `${exact(value)} was read as a capacity (${counted(this.#count, 'time')}), but it may stand for no arc: nothing else is above ${exact(next)}.`,
      { label: `${exact(value)} means no arc`, options: { absent: `${value}` } }
    );
  }
}
