import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

/**
 * For a place where a click changes what lies under the pointer: the second half of a double click would
 * fall on something else. A control inside `[data-repeats]` still takes every click.
 */
export const singleClicks: Attachment<HTMLElement> = (element) =>
  on(
    element,
    'click',
    (event) => {
      if (event.detail < 2 || (event.target as Element).closest('[data-repeats]')) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true }
  );

/** For the card that holds a task. A move may remove the control that made it, and the focus then stays in the card. */
export const keepFocus: Attachment<HTMLElement> = (card) => {
  let focused: Element | null = null;
  const stopListening = on(card, 'focusin', () => (focused = document.activeElement));
  const removals = new MutationObserver(() => {
    if (!focused || focused.isConnected || document.activeElement !== document.body) return;
    (card.querySelector<HTMLElement>('.task .primary') ?? card).focus({ preventScroll: true });
  });
  removals.observe(card, { childList: true, subtree: true });
  return () => {
    stopListening();
    removals.disconnect();
  };
};
