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
