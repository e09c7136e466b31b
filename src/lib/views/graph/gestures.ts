import type { Zoom } from '$lib/layout/scene';
import type { Point } from '$lib/network/placement';
import { drag, type D3DragEvent } from 'd3-drag';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';

export interface GestureHandlers {
  vertexAt: (point: Point) => number | undefined;
  /** `shift` is in pixels, since the last call, and `at` is where the pointer is. */
  ondrag: (vertex: number, shift: Point, at: Point) => void;
  ondrop: (vertex: number, at: Point) => void;
  /** `settled` is false while the gesture goes on. */
  onzoom: (zoom: Zoom, settled: boolean) => void;
}

export interface Gestures {
  zoomBy: (factor: number) => void;
  panBy: (shift: Point) => void;
  zoomTo: (zoom: Zoom) => void;
  detach: () => void;
}

/** A finger that moves less than this is tapping. */
const SLOP = 4;
const MOST_ZOOM = 256;

export function attachGestures(pane: HTMLElement, handlers: GestureHandlers): Gestures {
  const selection = select(pane);
  type Held = { vertex: number; x: number; y: number; isMoving?: boolean };
  const dragging = drag<HTMLElement, unknown, Held | undefined>()
    .container(pane)
    .touchable(true)
    .clickDistance(SLOP)
    .filter((event) => !event.button && !(event.touches?.length > 1))
    .subject(({ x, y }) => {
      const vertex = handlers.vertexAt([x, y]);
      return vertex === undefined ? undefined : { vertex, x, y };
    })
    .on('drag', ({ subject: held, x, y }: D3DragEvent<HTMLElement, unknown, Held>) => {
      held.isMoving ||= Math.hypot(x - held.x, y - held.y) > SLOP;
      if (!held.isMoving) return;
      handlers.ondrag(held.vertex, [x - held.x, y - held.y], [x, y]);
      [held.x, held.y] = [x, y];
    })
    .on('end', ({ subject, x, y }) => subject.isMoving && handlers.ondrop(subject.vertex, [x, y]));

  const zooming = zoom<HTMLElement, unknown>()
    .scaleExtent([0.5, MOST_ZOOM])
    .touchable(true)
    .clickDistance(SLOP)
    // The wheel and one finger scroll the page, until the reader has entered the view or zoomed in.
    .filter((event) => {
      if (event.type === 'wheel') return event.ctrlKey || pane.contains(document.activeElement);
      return event.touches ? event.touches.length > 1 || zoomTransform(pane).k > 1 : !event.button;
    })
    // The middle of the view stays on the drawing, so that it cannot be lost.
    .constrain((moved, [, [width, height]]) => {
      const within = (shift: number, side: number): number =>
        Math.max(side / 2 - moved.k * side, Math.min(shift, side / 2));
      return zoomIdentity.translate(within(moved.x, width), within(moved.y, height)).scale(moved.k);
    })
    .on('zoom end', ({ transform, type }: D3ZoomEvent<HTMLElement, unknown>) =>
      handlers.onzoom(transform, type === 'end')
    );

  // D3 would forbid all scrolling that begins on the pane.
  selection.call(dragging).call(zooming).on('dblclick.zoom', null).style('touch-action', null);
  return {
    zoomBy: (factor) => zooming.scaleBy(selection, factor),
    panBy([x, y]) {
      const { k } = zoomTransform(pane);
      zooming.translateBy(selection, x / k, y / k);
    },
    zoomTo: ({ k, x, y }) => zooming.transform(selection, zoomIdentity.translate(x, y).scale(k)),
    detach() {
      zooming.on('zoom end', null);
      selection.on('.drag .zoom', null);
    }
  };
}
