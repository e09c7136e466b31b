<script lang="ts">
  // The buttons and the small print round a graph.
  import { numbersHaveUnit } from '$lib/layout/numbers';
  import { grouped } from '$lib/network/wording';
  import type { Picture } from '$lib/replay/picture';
  import ZoomButtons from '$lib/ui/ZoomButtons.svelte';
  import type { GraphCamera } from './graph-camera.svelte';
  import { omissionOf } from './strokes';

  interface Props {
    camera: GraphCamera;
    picture: Picture;
    movable: boolean;
    ontidy?: () => void;
    /** How many vertices are drawn, if not all. */
    excerpt?: number;
  }

  const { camera, picture, movable, ontidy, excerpt }: Props = $props();
  const { network, size } = $derived(camera.scene);
  const omission = $derived(size[1] > 280 ? omissionOf(camera.scene, picture) : '');
</script>

{#if movable}
  <div>
    <ZoomButtons
      subject="graph"
      onzoom={(factor) => camera.move(({ zoomBy }) => zoomBy(factor))}
      onfit={() => camera.frame([])}
    >
      {#if ontidy}<button class="button small" title="Lay the graph out afresh" onclick={ontidy}>
          Tidy
        </button>{/if}
    </ZoomButtons>
  </div>
{/if}
{#if excerpt}
  <p class="excerpt">
    Too large to lay out: only the route, the cut and their surroundings are drawn, {grouped(
      excerpt
    )} of
    {grouped(network.size)} vertices. With a table of coordinates, all are.
  </p>
{:else if omission}<p class="muted">{omission}</p>{/if}
{#if network.unit && movable && size[0] && !numbersHaveUnit(camera.scene)}<p class="muted unit">
    capacities in {network.unit}
  </p>{/if}

<style>
  div {
    position: absolute;
    top: 0;
    right: 0;
  }
  p {
    position: absolute;
    bottom: 0;
    max-width: min(9em, 20%);
    margin: 0;
    font-size: 0.78rem;
    line-height: 1.1;
    pointer-events: none;
  }
  .excerpt {
    top: 0;
    bottom: auto;
    max-width: calc(100% - 7.5rem);
    background: color-mix(in srgb, var(--card) 85%, transparent);
    color: var(--muted);
  }
  .unit {
    right: 0;
    max-width: 50%;
  }
</style>
