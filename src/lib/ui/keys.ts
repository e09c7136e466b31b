import type { SVGAttributes } from 'svelte/elements';

export type Direction = [across: number, down: number];

const ARROWS: Record<string, Direction> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1]
};

/** Whether a key is the browser's own, or something nearer the focus has already used it. */
export const isTaken = ({ defaultPrevented, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  defaultPrevented || altKey || ctrlKey || metaKey;

/** Where an arrow key points; nowhere for any other key. */
export const directionOf = (event: KeyboardEvent): Direction | undefined =>
  isTaken(event) ? undefined : ARROWS[event.key];

export const isPress = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';

/** What makes a part of a drawing a button. */
export function asButton(label: string, onpress?: () => void): SVGAttributes<SVGGElement> {
  function press(event: Event): void {
    if (!onpress) return;
    event.preventDefault();
    onpress();
  }
  return {
    role: 'button',
    tabindex: 0,
    'aria-label': label,
    onclick: press,
    onkeydown: (event) => isPress(event) && press(event)
  };
}
