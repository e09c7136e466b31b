import type { Fence } from '$lib/layout/fence';
import type { Scene } from '$lib/layout/scene';
import type { Network } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import type { Picture } from '$lib/replay/picture';
import type { Component } from 'svelte';
import type { GraphCamera } from './graph-camera.svelte';

/** What a graph needs to show a whole city. A page hands it in, so that no lesson has to load it. */
export interface Atlas {
  sceneFor: (network: Network, placement: Placement) => typeof Scene;
  /** These two are for a scene that is a city's. */
  fenceOf: (scene: Scene, inside: ReadonlySet<number>) => Fence | undefined;
  Ground: Component<{ scene: Scene; picture: Picture }>;
  /** What stands round the edge of any graph. `excerpt` is its placement's. */
  Margins: Component<{
    camera: GraphCamera;
    picture: Picture;
    movable: boolean;
    interest?: readonly number[];
    excerpt?: number;
  }>;
}
