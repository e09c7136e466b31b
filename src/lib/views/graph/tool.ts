import type { Scene } from '$lib/layout/scene';
import type { Sizing } from '$lib/layout/sizing';
import type { Point } from '$lib/network/placement';
import type { Snippet } from 'svelte';

/** A vertex that is being dragged, and the vertex that the pointer has come to. `at` is in pixels. */
export interface Pull {
  vertex: number;
  at: Point;
  onto?: number;
}

/** What a page adds to a graph, to work on it. */
export interface Tool {
  sizing?: Sizing;
  /** A click on neither a vertex nor a line. */
  onground?: (at: Point, scene: Scene) => void;
  /** With it, a dragged vertex stays where it is. `isOver` says that it has been let go. */
  onpull?: (pull: Pull, scene: Scene, isOver: boolean) => void;
  /** Marks that are drawn over the graph. */
  marks?: Snippet<[scene: Scene]>;
  /** Controls that stand on it. */
  controls?: Snippet<[scene: Scene]>;
}
