<script lang="ts">
  import { grouped } from '$lib/messages/format';
  import type { ComponentProps } from 'svelte';
  import type { Atlas } from '../graph/atlas';
  import Signpost from './Signpost.svelte';

  const { camera, picture, movable, interest, excerpt }: ComponentProps<Atlas['Margins']> =
    $props();
</script>

{#if excerpt}
  <p class="muted">
    Too large to lay out, so only the route, the cut and their surroundings are drawn: {grouped(
      excerpt
    )} of
    {grouped(camera.scene.network.size)} vertices. {excerpt > 1500
      ? 'A very long route is drawn in pieces.'
      : ''} Open a table of coordinates to see them all.
  </p>
{/if}
{#if movable && interest && camera.scene.isCity && !excerpt}
  <button
    class="button small screen-only"
    title="Show the whole route"
    onclick={() => camera.frame(interest)}
  >
    Route
  </button>
{/if}
{#if movable}<Signpost {camera} {picture} />{/if}

<style>
  button {
    position: absolute;
    top: 1.8rem;
    right: 0;
  }
  p {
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
