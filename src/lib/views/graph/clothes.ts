import type { Scene } from '$lib/layout/scene';
import type { Sizing } from '$lib/layout/sizing';
import type { Snippet } from 'svelte';
import type { NumberLabel } from './labels';
import type { Mark } from './strokes';

/** Other shapes for a graph's marks. Places, roles, the fence, the notes and picking stay the graph's. */
export interface Clothes {
  sizing: Sizing;
  lines: Snippet<[scene: Scene, marks: readonly Mark[]]>;
  number: Snippet<[label: NumberLabel]>;
  /** Drawn round the origin. */
  vertex: Snippet<[scene: Scene, vertex: number]>;
  /** Drawn over all the rest. */
  over: Snippet<[scene: Scene]>;
}
