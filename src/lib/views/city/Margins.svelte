<script lang="ts">
  import { grouped } from '$lib/network/wording';
  import type { ComponentProps } from 'svelte';
  import type { Atlas } from '../graph/atlas';
  import Signpost from './Signpost.svelte';

  const { camera, picture, movable, excerpt }: ComponentProps<Atlas['Margins']> = $props();
</script>

{#if excerpt}
  <p class="muted">
    Too large to lay out, so only the route, the cut and their surroundings are drawn: {grouped(
      excerpt
    )} of
    {grouped(camera.scene.network.size)} vertices. Open a table of coordinates to see them all.
  </p>
{/if}
{#if movable}<Signpost {camera} {picture} />{/if}

<style>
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
