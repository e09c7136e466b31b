import { beforeNavigate, pushState, replaceState } from '$app/navigation';
import { onDestroy } from 'svelte';

const PAUSE_MS = 350;

/**
 * Writes a page's state after the # of its address. A change goes there at once, but a run of changes only
 * when it pauses, since browsers limit them: WebKit throws past 100 in ten seconds.
 */
export class AddressBar {
  static readonly #all = new Set<AddressBar>();
  #changedAt = -Infinity;
  /** Whether this run of changes has made its entry in the history. */
  #hasEntry = false;
  #unwritten?: { fields: string; isPush: boolean };
  #timer?: ReturnType<typeof setTimeout>;
  readonly #onwrite?: () => void;

  /** It is made while a component starts, and stops with that component. */
  constructor(onwrite?: () => void) {
    this.#onwrite = onwrite;
    // So Back returns to the very state that was left. After the browser's own Back or Forward, though,
    // the address is already another page's.
    beforeNavigate(({ type }) => (type === 'popstate' ? this.cancel() : this.#flush()));
    AddressBar.#all.add(this);
    onDestroy(() => {
      this.cancel();
      AddressBar.#all.delete(this);
    });
  }

  /** Brings the address up to date now. */
  static flushAll(): void {
    for (const bar of AddressBar.#all) bar.#flush();
  }

  /** With `push`, Back returns to the state before. */
  show(fields: string, how: 'push' | 'replace' = 'replace'): void {
    const isRun = performance.now() - this.#changedAt < PAUSE_MS;
    this.#changedAt = performance.now();
    this.#hasEntry &&= isRun;
    const isPush = !!this.#unwritten?.isPush || (how === 'push' && !this.#hasEntry);
    this.#unwritten = { fields, isPush };
    clearTimeout(this.#timer);
    if (isRun) this.#timer = setTimeout(() => this.#flush(), PAUSE_MS);
    else this.#flush();
  }

  /** Drops whatever is on its way. */
  cancel(): void {
    [this.#unwritten, this.#hasEntry] = [undefined, false];
  }

  #flush(): void {
    if (!this.#unwritten) return;
    const { fields, isPush } = this.#unwritten;
    this.#unwritten = undefined;
    this.#hasEntry ||= isPush;
    // eslint-disable-next-line svelte/no-navigation-without-resolve -- the page stays the same
    (isPush ? pushState : replaceState)(fields ? `#${fields}` : location.pathname, {});
    this.#onwrite?.();
  }
}
