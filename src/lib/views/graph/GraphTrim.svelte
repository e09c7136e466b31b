<script lang="ts">
  // The buttons and the small print round a graph.
  import { numbersHaveUnit } from '$lib/layout/numbers';
  import type { Picture } from '$lib/replay/picture';
  import ZoomButtons from '$lib/ui/ZoomButtons.svelte';
  import type { GraphCamera } from './graph-camera.svelte';
  import { omissionOf, showsEveryArc } from './strokes';

  interface Props {
    camera: GraphCamera;
    picture: Picture;
    movable: boolean;
    ontidy?: () => void;
  }

  const { camera, picture, movable, ontidy }: Props = $props();
  const { scene } = $derived(camera);
  const { network, size } = $derived(scene);
</script>

{#if movable}
  <div>
    <ZoomButtons
      subject="graph"
      isNeeded={scene.magnification !== 1 || scene.isCity}
      onzoom={(factor) => camera.move(({ zoomBy }) => zoomBy(factor))}
      onfit={() => camera.frame([])}
    >
      {#if ontidy}<button class="button small" title="Lay the graph out afresh" onclick={ontidy}>
          Tidy
        </button>{/if}
    </ZoomButtons>
  </div>
{/if}
{#if movable || !showsEveryArc(scene)}
  <p class="muted">
    <span>{omissionOf(scene, picture)}</span>
    {#if network.unit && movable && size[0] && !numbersHaveUnit(scene)}
      <span>capacities in {network.unit}</span>
    {/if}
  </p>
{/if}

<style>
  div {
    position: absolute;
    top: 0;
    right: 0;
  }
  /* It has a line of its own at every step, so that it covers nothing and moves nothing. */
  p {
    display: flex;
    flex: none;
    justify-content: space-between;
    gap: 0.6em;
    height: 1.2em;
    margin: 0;
    overflow: hidden;
    font: 0.75rem/1.2 var(--sans);
    white-space: nowrap;
    contain: strict;
  }
</style>
