import { afterNavigate, replaceState } from '$app/navigation';
import { readLink, type LinkState } from '$lib/links/link';
import type { Level } from '$lib/marking/problems';
import { InputError } from '$lib/network/input-error';
import { BY_HAND_SIZE } from '$lib/network/network';
import { on } from 'svelte/events';
import { readProblemLink } from './problem-link';

/** What the address asks for: generated problems, or a network from the playground. */
export class LinkedProblem {
  seed = $state(1);
  level = $state<Level>(1);
  count = $state<number>();
  own = $state.raw<LinkState>();
  fault = $state('');

  constructor() {
    afterNavigate(() => this.#read());
    $effect(() => on(window, 'hashchange', () => this.#read()));
  }

  choose({
    seed = this.seed,
    level = this.level,
    count = this.count
  }: Partial<LinkedProblem>): void {
    [this.seed, this.level, this.count, this.own, this.fault] = [seed, level, count, undefined, ''];
    replaceState(`#seed=${seed}&level=${level}${count ? `&count=${count}` : ''}`, {});
  }

  async #read(): Promise<void> {
    try {
      const own = /[#&](matrix|z)=/.test(location.hash) ? await readLink(location.hash) : undefined;
      if (own && own.from === own.to)
        throw new InputError('The start and the target must be different vertices.');
      if (own && own.network.size > BY_HAND_SIZE) {
        throw new InputError(
          `Only networks of up to ${BY_HAND_SIZE} vertices can be worked by hand.`
        );
      }
      if (location.hash && !location.hash.includes('=')) return;
      const { seed = 1, level, count } = readProblemLink(location.hash);
      [this.seed, this.level, this.count, this.own, this.fault] = [seed, level, count, own, ''];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fault = error.message;
    }
  }
}
