// What the calls that `instrument` adds report to, during one call.
import { LIMITS, type Call, type Step, type Stop, type Variable } from '../call';
import { describe, printable } from './describe';

type Readers = [name: string, read: () => unknown][];

interface Activation {
  scope: string;
  call: number;
}

const textsOf = (matrix: unknown[]): string[][] =>
  matrix.map((row) => (Array.isArray(row) ? Array.from(row, printable) : []));

export class Recorder {
  readonly matrix: number[][];
  readonly steps: Step[] = [];
  printed = '';
  reads: number[] = [];
  /** The line that was last heard from. */
  line?: number;
  /** It stays set, since a program may catch what is thrown to stop it. */
  stop?: Stop;
  /** What runs before the call itself, or while a value is described, is not recorded. */
  isOn = false;
  #budget: number;
  #printedLength = 0;
  #calls = 0;
  #test = '';
  #matrixBefore: string;

  constructor({ matrix, mode, budget }: Call) {
    this.matrix = matrix.map((row, i) => (mode === 'answer' ? [...row] : this.#watched(row, i)));
    this.#matrixBefore = `${matrix}`;
    this.#budget = budget;
  }

  /** Accessors and not a proxy, which `structuredClone` would refuse to copy. */
  #watched(entries: number[], row: number): number[] {
    const watched: number[] = [];
    entries.forEach((entry, column) =>
      Object.defineProperty(watched, column, {
        get: () => (this.isOn && this.reads.push(row * entries.length + column), entry),
        set: (value) => (entry = value),
        enumerable: true,
        configurable: true
      })
    );
    return watched;
  }

  #halt(cause: Stop): never {
    this.stop ??= cause;
    this.#budget = 0;
    throw new Error('The program was stopped.');
  }

  tick(line: number): void {
    if (!this.stop) this.line = line;
    if (this.#budget-- <= 0) this.#halt('budget');
  }

  print(values: unknown[]): void {
    const text = `${this.#unrecorded(() => values.map(printable).join(' '))}\n`;
    if (this.printed.length < LIMITS.kept) this.printed += text.slice(0, LIMITS.kept);
    if ((this.#printedLength += text.length) > LIMITS.printed) this.#halt('output');
  }

  begin(scope: string): Activation {
    return { scope, call: ++this.#calls };
  }

  enter(where: Activation, line: number, readers: Readers): void {
    this.#step('enter', where, line, readers);
  }

  ran(where: Activation, line: number, readers: Readers): void {
    this.#step('statement', where, line, readers);
  }

  round(where: Activation, line: number, readers: Readers): void {
    this.#step('round', where, line, readers);
  }

  reason(value: unknown, ifTrue: string, ifFalse: string): unknown {
    this.#test = value ? ifTrue : ifFalse;
    return value;
  }

  tested(where: Activation, line: number, readers: Readers, value: unknown): unknown {
    this.#step(value ? 'true' : 'false', where, line, readers);
    return value;
  }

  leave(where: Activation, line: number, readers: Readers, value: unknown): unknown {
    this.#step('return', where, line, readers, value);
    return value;
  }

  #unrecorded<Result>(work: () => Result): Result {
    const wasOn = this.isOn;
    this.isOn = false;
    try {
      return work();
    } finally {
      this.isOn = wasOn;
    }
  }

  #variablesOf(readers: Readers): Variable[] {
    return readers.flatMap(([name, read]) => {
      try {
        const value = read();
        const isShown = value !== this.matrix && typeof value !== 'function';
        return isShown ? { name, ...describe(value) } : [];
      } catch {
        return [];
      }
    });
  }

  #step(
    event: Step['event'],
    where: Activation,
    line: number,
    readers: Readers,
    value?: unknown
  ): void {
    if (!this.isOn) return;
    if (this.stop || this.steps.length >= LIMITS.steps) this.#halt('cut');
    this.line = line;
    this.#unrecorded(() => {
      const test = event === 'true' || event === 'false' ? this.#test : undefined;
      const matrix = textsOf(this.matrix);
      this.steps.push({
        ...{ line, event, test, ...where, reads: [...new Set(this.reads)] },
        variables: this.#variablesOf(readers),
        printed: this.printed.length,
        ...(`${matrix}` !== this.#matrixBefore && { matrix }),
        ...(event === 'return' && { returned: describe(value) })
      });
      [this.reads, this.#matrixBefore] = [[], `${matrix}`];
    });
  }
}
