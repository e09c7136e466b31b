import { sceneOf } from '$lib/layout/city/city-scene';
import { distance } from '$lib/layout/geometry';
import { extentOf, type Scene, UNZOOMED, zoomOn, type Zoom } from '$lib/layout/scene';
import type { Sizing } from '$lib/layout/sizing';
import type { Network } from '$lib/network/network';
import { rounded, type FullPlacement, type Point } from '$lib/network/placement';
import type { Direction } from '$lib/ui/keys';
import { on } from 'svelte/events';
import type { Gestures } from './gestures';

/** A vertex that is being dragged, and the vertex that the pointer has come to. `at` is in pixels. */
export interface Pull {
  vertex: number;
  at: Point;
  onto?: number;
}

/** `isOver` says that the vertex has been let go. */
export type PullHandler = (pull: Pull, scene: Scene, isOver: boolean) => void;

interface Subject {
  network: Network;
  placement: FullPlacement;
  size: Point;
  sizing?: Sizing;

  onpull?: PullHandler;
  onmove?: (placement: FullPlacement) => void;
}

const PAUSE_MS = 60;

/** How the reader has panned, zoomed and dragged one graph. */
export class GraphCamera {
  readonly scene: Scene;
  /** A gesture slides the last drawing about, and a new one is laid out only when it ends. */
  readonly slide: string | undefined;
  readonly #subject: Subject;
  #settled = $state.raw(UNZOOMED);
  #live = $state.raw(UNZOOMED);
  #dragged = $state.raw<FullPlacement>();
  #pause?: ReturnType<typeof setTimeout>;
  /** `zoom` is the one chosen for the reader, until they touch the graph. */
  #followed?: { drawing: string; ends: string; zoom?: Zoom };
  #gestures?: Promise<Gestures>;

  constructor(source: () => Subject) {
    this.#subject = $derived(source());
    // Taken apart, so that a new handler makes no new scene.
    const { network, placement, sizing } = $derived(this.#subject);
    const [width, height] = $derived(this.#subject.size);

    // The extent is that from before a drag, or the drawing would shrink away from the pointer.
    const extent = $derived(extentOf(placement));
    this.scene = $derived(
      sceneOf(network, this.#dragged ?? placement, [width, height], this.#settled, extent, sizing)
    );
    this.slide = $derived.by(() => {
      const [live, settled] = [this.#live, this.#settled];
      const k = live.k / settled.k;
      return live === settled
        ? undefined
        : `matrix(${k},0,0,${k},${live.x - k * settled.x},${live.y - k * settled.y})`;
    });
  }

  attach(pane: HTMLElement): () => void {
    // Most figures cannot be moved, and D3's gestures are a tenth of a lesson's scripts.
    const gestures = import('./gestures').then(({ attachGestures }) =>
      attachGestures(pane, {
        vertexAt: (point) => (this.#subject.placement.excerpt ? undefined : this.vertexAt(point)),
        ondrag: (vertex, shift, at) => this.#pull(vertex, at, false) || this.drag(vertex, shift),
        ondrop: (vertex, at) => this.#pull(vertex, at, true) || this.drop(),
        // The code may arrive after the view has gone.
        onzoom: (zoom, isSettled) => this.#gestures && this.#onzoom(zoom, isSettled)
      })
    );
    this.#gestures = gestures;
    gestures.then(({ zoomTo }) => zoomTo(this.#settled));
    const forget = on(pane, 'pointerdown', () => delete this.#followed?.zoom);
    return () => {
      gestures.then(({ detach }) => detach());
      forget();
      clearTimeout(this.#pause);
      this.#gestures = undefined;
    };
  }

  zoomBy(factor: number): void {
    this.#gestures?.then(({ zoomBy }) => zoomBy(factor));
  }

  panBy(shift: Point): void {
    this.#gestures?.then(({ panBy }) => panBy(shift));
  }

  /** Pans or zooms for a key, or moves the vertex that has the focus. Gives whether the key was used. */
  obey(key: string, way?: Direction, vertex?: number): boolean {
    const factor = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 }[key];
    if (way && vertex !== undefined && !this.#subject.placement.excerpt) {
      this.drag(vertex, [10 * way[0], 10 * way[1]]);
      this.drop();
    } else if (way) this.panBy([-60 * way[0], -60 * way[1]]);
    else if (factor) this.zoomBy(factor);
    else if (key === '0') this.frame([]);
    else return false;
    return true;
  }

  /**
   * Frames a question's two ends and the vertices of its answer. A view that the reader has made their
   * own stays, unless the ends are new and it lacks some of the vertices.
   */
  follow(vertices: readonly number[] = []): void {
    const [{ scene }, last] = [this, this.#followed];
    const drawing = `${scene.size} ${scene.network.size} ${this.#subject.placement.points[0]}`;
    const [ends, isOwn] = [`${vertices.slice(0, 2)}`, last?.zoom !== this.#settled];
    const isInView = vertices.every((vertex) => scene.shows(scene.spots[vertex]));
    const fits = isOwn ? isInView || ends === last?.ends : isInView && ends === last?.ends;
    const stays = drawing === last?.drawing && fits;
    if (!stays) this.frame(vertices);
    this.#followed = { drawing, ends, zoom: stays ? last.zoom : this.#settled };
  }

  /** Zooms in on some vertices, with their surroundings; with none, shows the whole graph. */
  frame(vertices: readonly number[]): void {
    this.#show(zoomOn(this.scene, this.#settled, vertices), true);
    this.#gestures?.then(({ zoomTo }) => zoomTo(this.#settled));
  }

  /** A city takes a frame or two to draw, so it waits for a pause between keys or strokes. */
  #onzoom(zoom: Zoom, isSettled: boolean): void {
    const waits = isSettled && this.scene.isCity;
    this.#show(zoom, isSettled && !waits);
    if (waits) this.#pause = setTimeout(() => this.#show(zoom, true), PAUSE_MS);
  }

  #show(zoom: Zoom, isSettled: boolean): void {
    clearTimeout(this.#pause);
    const { k, x, y } = this.#settled;
    this.#live = zoom.k === k && zoom.x === x && zoom.y === y ? this.#settled : zoom;
    if (isSettled) this.#settled = this.#live;
  }

  /** In a crowd of dots the pointer must be on the dot, or there would be no ground left to pan by. */
  vertexAt(point: Point, slack = 0): number | undefined {
    const { spots, visible, radius, spacing, isAerial } = this.scene;
    if (isAerial) return undefined;
    let nearest: { vertex?: number; gap: number } = {
      gap: Math.max(radius + 1, Math.min(14, spacing / 4)) + slack
    };
    for (const vertex of visible) {
      const gap = distance(point, spots[vertex]);
      if (gap < nearest.gap) nearest = { vertex, gap };
    }
    return nearest.vertex;
  }

  /** Gives whether `onpull` has taken the drag. */
  #pull(vertex: number, at: Point, isOver: boolean): boolean {
    const { onpull } = this.#subject;
    onpull?.({ vertex, at, onto: this.vertexAt(at, 10) }, this.scene, isOver);
    return !!onpull;
  }

  drag(vertex: number, shift: Point): void {
    const placement = this.#dragged ?? this.#subject.placement;
    const moved = placement.points[vertex].map(
      (value, axis) => value + shift[axis] * this.scene.grain[axis]
    );
    this.#dragged = { ...placement, points: placement.points.with(vertex, moved as Point) };
  }

  drop(): void {
    const dragged = this.#dragged!;
    this.#dragged = undefined;
    const before = this.#subject.placement.points;
    const points = dragged.points.map((point, at) =>
      point === before[at] ? point : rounded(point)
    );
    this.#subject.onmove?.({ ...dragged, points });
  }
}
