import { replaceState } from '$app/navigation';
import { writeLink, type LinkState } from '$lib/links/link';
import type { Network } from '$lib/network/network';
import { remember } from './tab-memory';

/** The address follows a change at once, but a run of changes only when it pauses: browsers limit them. */
const PAUSE_MS = 350;

/** Keeps what is on show in the address bar. */
export class Address {
  #written = $state.raw<{ link: string; network: Network }>();
  #updates = 0;
  #changedAt = 0;
  #unwritten?: string;
  #timer?: ReturnType<typeof setTimeout>;

  /** The part of the link after the #: empty if the network has none, and nothing while it is being packed. */
  linkFor(network: Network): string | undefined {
    return this.#written?.network === network ? this.#written.link : undefined;
  }

  /** With `isHeld` the address bar stays as it is, so that a broken link can be mended. */
  async update(state: LinkState, isHeld: boolean): Promise<void> {
    const turn = ++this.#updates;
    const link = (state.network.size > 1 && (await writeLink(state))) || '';
    if (turn !== this.#updates) return;
    this.#written = { link, network: state.network };
    if (isHeld) return;
    const isBurst = Date.now() - this.#changedAt < PAUSE_MS;
    [this.#unwritten, this.#changedAt] = [link, Date.now()];
    clearTimeout(this.#timer);
    if (isBurst) this.#timer = setTimeout(() => this.flush(), PAUSE_MS);
    else this.flush();
  }

  /** Called before the page is left too, so that Back returns to the very step. */
  flush(): void {
    if (this.#unwritten === undefined) return;
    replaceState(this.#unwritten ? `#${this.#unwritten}` : location.pathname, {});
    remember('address', location.hash);
    this.#unwritten = undefined;
  }

  /** Drops whatever is on its way to the address bar. */
  cancel(): void {
    this.#updates++;
    this.#unwritten = undefined;
  }
}
