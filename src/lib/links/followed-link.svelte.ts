import { afterNavigate, replaceState } from '$app/navigation';
import type { Messages } from '$lib/messages/message';
import { on } from 'svelte/events';
import { AddressBar } from './address-bar';
import { holdsState, openLink, type LinkFields } from './link-fields';

/** A page's state, kept in step with its address. */
export class FollowedLink<State> {
  state: State;
  faults = $state.raw<Messages[]>([]);
  /** False for a link of which nothing can be used: other state must not stand in for its own. */
  isUsable = $state(true);
  /** Until the address has been read, the page holds the state that it was prerendered with. */
  ready = $state(false);
  readonly address = new AddressBar();
  readonly #initial: State;
  readonly #read: (fields: LinkFields) => Promise<State>;
  readonly #complete: (fields: string) => string;
  #turn = 0;

  /** `complete` adds the fields that an address may leave out, which are then put into it. */
  constructor(
    initial: State,
    read: (fields: LinkFields) => Promise<State>,
    complete = (fields: string): string => fields
  ) {
    this.state = $state.raw(initial);
    [this.#initial, this.#read, this.#complete] = [initial, read, complete];
    afterNavigate(() => void this.#follow());
    $effect(() => on(window, 'hashchange', () => this.#follow()));
  }

  /** With `push`, Back returns to the state before. */
  set(state: State, fields: string, how: 'push' | 'replace' = 'replace'): void {
    this.#turn++;
    [this.state, this.faults, this.isUsable, this.ready] = [state, [], true, true];
    this.address.show(fields, how);
  }

  async #follow(): Promise<void> {
    const { hash } = location;
    // An anchor within the page changes nothing.
    if (hash && !holdsState(hash) && this.ready) return;
    this.address.cancel();
    const written = holdsState(hash) ? hash.slice(1) : '';
    const fields = this.#complete(written);
    const turn = ++this.#turn;
    this.ready = false;
    const { state, faults } = await (fields
      ? openLink(fields, this.#read)
      : { state: this.#initial, faults: [] });
    if (turn !== this.#turn) return;
    [this.state, this.faults, this.isUsable] = [state ?? this.state, faults, !!state];
    this.ready = true;
    if (fields !== written) replaceState(`#${fields}`, {});
  }
}
