import type { GestureHandlers, Gestures } from './gestures';

export interface GesturesOnNeed {
  load: () => Promise<Gestures>;
  stop: () => void;
}

/**
 * Fetches the code for gestures when a pointer first comes to the pane, since D3's part in it would be
 * a sixth of a lesson's scripts. A press that is quicker than the code still starts a drag.
 */
export function gesturesOnNeed(
  pane: HTMLElement,
  handlers: GestureHandlers,
  onload: (gestures: Gestures) => void
): GesturesOnNeed {
  const waiting = new AbortController();
  let loading: Promise<Gestures> | undefined;
  let press: Event | undefined;
  let holdsVertex = false;

  const load = (): Promise<Gestures> =>
    (loading ??= import('./gestures').then(({ attachGestures }) => {
      waiting.abort();
      const gestures = attachGestures(pane, handlers);
      onload(gestures);
      if (press) pane.dispatchEvent(press);
      return gestures;
    }));

  function onpointerdown({ clientX, clientY }: PointerEvent): void {
    const { left, top } = pane.getBoundingClientRect();
    holdsVertex = handlers.vertexAt([clientX - left, clientY - top]) !== undefined;
  }

  const options = { signal: waiting.signal, passive: false };
  pane.addEventListener('pointerenter', load, options);
  pane.addEventListener('pointerdown', onpointerdown, options);
  pane.addEventListener('touchmove', (event) => holdsVertex && event.preventDefault(), options);
  for (const type of ['mousedown', 'touchstart'])
    pane.addEventListener(type, (event) => (press = event), options);
  for (const type of ['mouseup', 'pointerup', 'pointercancel'])
    addEventListener(type, () => (press = undefined), options);
  return { load, stop: () => waiting.abort() };
}
