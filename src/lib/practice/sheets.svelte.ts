import { keyedState } from '$lib/ui/keyed-state.svelte';
import { pacer } from '$lib/ui/pacing';
import { flushSync, tick, untrack } from 'svelte';
import type { ProblemLink } from './problem-link';
import { sheetOf, type SolvedSheet } from './solved-sheet';

/** So many are made at a time, and the page is prerendered with as many. */
const AT_ONCE = 2;
export const ON_SCREEN = 10;

/**
 * A worksheet's sheets. Hundreds of them would take seconds to draw, so the screen has ten at a time, and
 * the rest are made only for a printout.
 */
export class Sheets {
  readonly problems: ProblemLink[];
  /** As many as have been solved so far. */
  solved: SolvedSheet[];
  /** The place of the first one on screen. */
  readonly first: { current: number };
  /** How many, from the start, are in the page for a printout. */
  readonly prepared: { current: number };
  /** What the loops work for. They stop when it changes, or the page is left. */
  #wanted?: ProblemLink[];

  constructor(source: () => ProblemLink[]) {
    this.problems = $derived(source());
    this.solved = $derived(this.problems.slice(0, AT_ONCE).map(sheetOf));
    this.first = keyedState(() => this.problems, 0);
    this.prepared = keyedState(() => this.problems, 0);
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

  get onScreen(): SolvedSheet[] {
    return this.solved.slice(this.first.current, this.first.current + ON_SCREEN);
  }

  /** Those on screen, and those that are there for a printout. */
  get inPage(): SolvedSheet[] {
    const { onScreen, prepared } = this;
    return this.solved.filter((sheet, at) => at < prepared.current || onScreen.includes(sheet));
  }

  /** Puts every sheet in the page, a few at a time. Gives false if the worksheet changed meanwhile. */
  async prepare(): Promise<boolean> {
    const [{ problems, prepared }, pause] = [this, pacer()];
    await this.#solveRest(problems);
    while (problems === this.#wanted && prepared.current < problems.length) {
      flushSync(() => (prepared.current = Math.min(prepared.current + AT_ONCE, problems.length)));
      await pause();
    }
    return problems === this.#wanted;
  }

  /** The same for the browser's own Print, which cannot wait. */
  prepareNow(): void {
    const { solved, problems } = this;
    this.solved = [...solved, ...problems.slice(solved.length).map(sheetOf)];
    flushSync(() => (this.prepared.current = problems.length));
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
