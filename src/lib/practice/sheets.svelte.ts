import { pacer } from '$lib/ui/pacing';
import { flushSync, tick, untrack } from 'svelte';
import type { ProblemLink } from './problem-link';
import { sheetOf, type SolvedSheet } from './solved-sheet';

/** So many are made at a time, and the page is prerendered with as many. */
const AT_ONCE = 2;
const ON_SCREEN = 10;

/**
 * A worksheet's sheets. Hundreds of them would take seconds to draw, so the screen has ten at a time, and
 * the rest are made only for a printout.
 */
export class Sheets {
  readonly problems: ProblemLink[];
  /** As many as have been solved so far. */
  solved: SolvedSheet[];
  /** The place of the first one on screen. */
  first: number;
  /** How many, from the start, are in the page for a printout. */
  prepared: number;
  /** What the loops work for. They stop when it changes, or the page is left. */
  #wanted?: ProblemLink[];

  constructor(source: () => ProblemLink[]) {
    this.problems = $derived(source());
    this.solved = $derived(this.problems.slice(0, AT_ONCE).map(sheetOf));
    this.first = $derived(this.problems && 0);
    this.prepared = $derived(this.problems && 0);
    $effect(() => {
      const { problems } = this;
      this.#wanted = problems;
      untrack(() => this.#solveRest(problems));
      return () => (this.#wanted = undefined);
    });
  }

  get isSolved(): boolean {
    return this.solved.length === this.problems.length;
  }

  /** The place after the last one on screen. */
  get end(): number {
    return Math.min(this.first + ON_SCREEN, this.problems.length);
  }

  turn(pages: number): void {
    const first = this.first + pages * ON_SCREEN;
    if (first >= 0 && first < this.problems.length) this.first = first;
  }

  get onScreen(): SolvedSheet[] {
    return this.solved.slice(this.first, this.end);
  }

  /** Those on screen, and those that are there for a printout. */
  get inPage(): SolvedSheet[] {
    return this.solved.filter((_, at) => at < this.prepared || (at >= this.first && at < this.end));
  }

  /** Puts every sheet in the page, a few at a time. Gives false if the worksheet changed meanwhile. */
  async prepare(): Promise<boolean> {
    const [{ problems }, pause] = [this, pacer()];
    await this.#solveRest(problems);
    while (problems === this.#wanted && this.prepared < problems.length) {
      flushSync(() => (this.prepared = Math.min(this.prepared + AT_ONCE, problems.length)));
      await pause();
    }
    return problems === this.#wanted;
  }

  /** The same for the browser's own Print, which cannot wait. */
  prepareNow(): void {
    const { solved, problems } = this;
    this.solved = [...solved, ...problems.slice(solved.length).map(sheetOf)];
    flushSync(() => (this.prepared = problems.length));
  }

  async #solveRest(problems: ProblemLink[]): Promise<void> {
    const pause = pacer();
    await tick();
    while (problems === this.#wanted && !this.isSolved) {
      const { solved } = this;
      this.solved = [
        ...solved,
        ...problems.slice(solved.length, solved.length + AT_ONCE).map(sheetOf)
      ];
      await tick();
      await pause();
    }
  }
}
