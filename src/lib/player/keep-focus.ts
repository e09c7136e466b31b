import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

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
