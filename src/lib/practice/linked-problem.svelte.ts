import { afterNavigate, replaceState } from '$app/navigation';
import { holdsState, type LinkState } from '$lib/links/link';
import { openLink } from '$lib/links/opened-link';
import type { Level } from '$lib/marking/problems';
import { on } from 'svelte/events';
import { readProblemLink } from './problem-link';

/** What the address asks for: generated problems, or a network from the playground. */
export class LinkedProblem {
  seed = $state(1);
  level = $state<Level>(1);
  count = $state<number>();
  own = $state.raw<LinkState>();
  tried = $state<string>();
  faults = $state.raw<string[]>([]);
  /** False for a link of which nothing can be used: another problem must not stand in for its own. */
  isUsable = $state(true);
  /** Until the address has been read, the page holds another problem, which may not be the one. */
  ready = $state(false);

  constructor() {
    afterNavigate(() => this.#read());
    $effect(() => on(window, 'hashchange', () => this.#read()));
  }

  choose({
    seed = this.seed,
    level = this.level,
    count = this.count
  }: Partial<LinkedProblem>): void {
    [this.seed, this.level, this.count] = [seed, level, count];
    [this.own, this.tried, this.faults, this.isUsable] = [undefined, undefined, [], true];
    this.ready = true;
    replaceState(`#seed=${seed}&level=${level}${count ? `&count=${count}` : ''}`, {});
  }

  async #read(): Promise<void> {
    const { hash } = location;
    if (!hash || holdsState(hash)) {
      this.ready = false;
      const { state, faults } = await openLink(hash, readProblemLink);
      if (hash !== location.hash) return;
      [this.faults, this.isUsable, this.own, this.tried] = [
        faults,
        !!state,
        state?.own,
        state?.tried
      ];
      if (state) [this.seed, this.level, this.count] = [state.seed, state.level, state.count];
    }
    this.ready = true;
  }
}
