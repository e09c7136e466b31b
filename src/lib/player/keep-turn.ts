import type { Attachment } from 'svelte/attachments';

/**
 * For the card that holds a task. A move may remove the control that made it, or put another task under
 * the pointer: so the focus stays in the card, and the second half of a double click is no move.
 */
export const keepTurn =
  (taskName: () => unknown): Attachment<HTMLElement> =>
  (card) => {
    let clickedAt: unknown;
    function onclick(event: MouseEvent): void {
      if (event.detail > 1 && clickedAt !== taskName()) event.stopPropagation();
      else clickedAt = taskName();
    }
    let focused: Element | null = null;
    const onfocusin = (): void => void (focused = document.activeElement);
    const removals = new MutationObserver(() => {
      if (!focused || focused.isConnected || document.activeElement !== document.body) return;
      (card.querySelector<HTMLElement>('.task .primary') ?? card).focus({ preventScroll: true });
    });
    const listening = new AbortController();
    card.addEventListener('click', onclick, { capture: true, signal: listening.signal });
    card.addEventListener('focusin', onfocusin, { signal: listening.signal });
    removals.observe(card, { childList: true, subtree: true });
    return () => {
      listening.abort();
      removals.disconnect();
    };
  };
