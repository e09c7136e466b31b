/** Runs in a page. It lists the words that are cut off, leave the page or their button, or lie over other words. */
export function cutText() {
  const faults = new Set();
  const lines = [];
  const SLACK = 1.5;
  const isSeen = (element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    !element.closest('.unseen, .skip, .offstage, .katex, .cm-editor, option, title, textarea');

  function clip(box, element, text) {
    for (let holder = element; holder; holder = holder.parentElement) {
      const { overflowX, overflowY, display, position } = getComputedStyle(holder);
      if (/^(inline|contents)$/.test(display) && holder.tagName !== 'svg') continue;
      const isPage = holder === document.documentElement;
      const room = holder.getBoundingClientRect();
      // What is shrunk to a dot is for screen readers alone.
      if (room.width <= 1 && overflowX !== 'visible') return false;
      const isWide = box.left < room.left - SLACK || box.right > room.right + SLACK;
      const isTall = box.top < room.top - SLACK || box.bottom > room.bottom + SLACK;
      if (isWide && (isPage || holder.matches('.button, th, td, .card')))
        faults.add(`outside: ${text}`);
      if (isPage || position === 'fixed') break;
      if (!(isWide && overflowX !== 'visible') && !(isTall && overflowY !== 'visible')) continue;
      // A list may scroll, but a step's sentence and a lesson's matrix are there to be read at a glance.
      const scrolls =
        /auto|scroll/.test(overflowX + overflowY) &&
        !element.closest('[role=status], figure [data-view=matrix]');
      if (!scrolls) faults.add(`cut: ${text}`);
      return false;
    }
    return true;
  }

  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    const [element, text] = [node.parentElement, node.data.trim()];
    if (!text || !isSeen(element)) continue;
    const range = new Range();
    range.selectNodeContents(node);
    for (const { left, right, top, height } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const box = { left, right, top: top + height / 4, bottom: top + height * 0.8 };
      const layer = element.closest(
        'details[open] > :not(summary), dialog, [popover], form, .narrated .bottom'
      );
      if (right - left > 1 && clip(box, element, text))
        lines.push({ ...box, text, element, layer });
    }
  }

  lines.sort((a, b) => a.top - b.top);
  lines.forEach((a, at) => {
    for (let next = at + 1; lines[next]?.top < a.bottom - SLACK; next++) {
      const b = lines[next];
      const isShared = Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK;
      if (isShared && a.layer === b.layer && /\p{L}{2}/u.test(a.text + ' ' + b.text))
        faults.add(`overlap: ${a.text} | ${b.text}`);
    }
  });

  const pen = document.createElement('canvas').getContext('2d');
  for (const field of [...document.querySelectorAll('select, input[placeholder]')].filter(isSeen)) {
    const { font, paddingLeft, paddingRight } = getComputedStyle(field);
    const [text, arrow] = field.options
      ? [field.selectedOptions[0]?.text ?? '', 12]
      : [field.placeholder, 0];
    const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    pen.font = font;
    if (pen.measureText(text).width > room - arrow) faults.add(`cut: ${text}`);
  }
  return [...faults];
}
