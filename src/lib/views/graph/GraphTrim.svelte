<script lang="ts">
  // The buttons and the small print round a graph.
  import { numbersHaveUnit } from '$lib/layout/numbers';
  import type { Picture } from '$lib/replay/picture';
  import ZoomButtons from '$lib/ui/ZoomButtons.svelte';
  import type { GraphCamera } from './graph-camera.svelte';
  import { omissionOf } from './strokes';

  interface Props {
    camera: GraphCamera;
    picture: Picture;
    movable: boolean;
    ontidy?: () => void;
  }

  const { camera, picture, movable, ontidy }: Props = $props();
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
{#if omission}<p class="muted">{omission}</p>{/if}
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
  .unit {
    right: 0;
    max-width: 50%;
  }
</style>
