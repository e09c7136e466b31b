<script lang="ts">
  // The buttons and the small print round a graph.
  import { numbersHaveUnit } from '$lib/layout/numbers';
  import { grouped } from '$lib/messages/format';
  import { msg, textOf } from '$lib/messages/message';
  import { unitText } from '$lib/messages/units';
  import type { Picture } from '$lib/timeline/picture';
  import ZoomButtons from '$lib/ui/ZoomButtons.svelte';
  import type { GraphCamera } from './graph-camera.svelte';
  import Signpost from './Signpost.svelte';
  import { omissionOf, showsEveryArc } from './strokes';

  interface Props {
    camera: GraphCamera;
    picture: Picture;
    movable: boolean;
    ontidy?: () => void;
    interest?: readonly number[];
    /** How many vertices are drawn, if not all. */
    excerpt?: number;
  }

  const { camera, picture, movable, ontidy, interest, excerpt }: Props = $props();
  const { scene } = $derived(camera);
  const { network, size } = $derived(scene);
</script>

{#if movable}
  <div>
    <ZoomButtons
      subject={msg`graph`}
      isNeeded={scene.magnification !== 1 || scene.isCity}
      onzoom={(factor) => camera.zoomBy(factor)}
      onfit={() => camera.frame([])}
    >
      {#if ontidy}<button class="button small" title="Lay the graph out afresh" onclick={ontidy}>
          Tidy
        </button>{/if}
    </ZoomButtons>
  </div>
{/if}
{#if movable || !showsEveryArc(scene)}
  <p class="omission muted">
    <span>{textOf(omissionOf(scene, picture))}</span>
    {#if network.unit && movable && size[0] && !numbersHaveUnit(scene)}
      <span>capacities in {unitText(network.unit)}</span>
    {/if}
  </p>
{/if}

{#if excerpt}
  <p class="excerpt muted">
    Too large to lay out, so only the route, the cut and their surroundings are drawn: {grouped(
      excerpt
    )} of
    {grouped(scene.network.size)} vertices. {excerpt > 1500
      ? 'A very long route is drawn in pieces.'
      : ''} Open a table of coordinates to see them all.
  </p>
{/if}
{#if movable && interest && scene.isCity && !excerpt}
  <button
    class="route button small screen-only"
    title="Show the whole route"
    onclick={() => camera.frame(interest)}
  >
    Route
  </button>
{/if}
{#if movable}<Signpost {camera} {picture} />{/if}

<style>
  div {
    position: absolute;
    top: 0;
    right: 0;
  }
  /* It has a line of its own at every step, so that it covers nothing and moves nothing. */
  .omission {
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

  .route {
    position: absolute;
    top: 1.8rem;
    right: 0;
  }
  .excerpt {
    position: absolute;
    top: 0;
    max-width: calc(100% - 7.5rem);
    margin: 0;
    background: color-mix(in srgb, var(--card) 85%, transparent);
    font-size: clamp(0.72rem, 2vw, 0.85rem);
    line-height: 1.15;
    pointer-events: none;
  }
</style>
