<script lang="ts">
  // A cross on each closed town and bridge.
  import { pointOn, trimmed } from '$lib/layout/curve';
  import { clamp, pointText } from '$lib/layout/geometry';
  import { capacityOf } from '$lib/network/network';
  import type { Point } from '$lib/network/placement';
  import type { WhatIf } from '$lib/network/what-if';
  import type { Drawing } from './drawing.svelte';

  const { drawing }: { drawing: Drawing } = $props();

  const { scene } = $derived(drawing);
  const { closed = [] } = $derived(drawing.picture);
  const radius = $derived(clamp(0.62 * scene.type, 6, scene.spacing / 5 + 4));

  /** It keeps off a town's name and a bridge's number. */
  function placeOf(whatIf: WhatIf): Point {
    if ('vertex' in whatIf) {
      const shift = scene.namesInside ? 0.75 * scene.radius : 0;
      return [scene.spots[whatIf.vertex][0] + shift, scene.spots[whatIf.vertex][1] - shift];
    }
    const curve = scene.curveOf(whatIf.arc);
    return pointOn(curve, Math.min(0.5, (scene.radius + radius + 8) / curve.length));
  }
</script>

<!-- A network that is being solved has lost its closed arcs. -->
{#each closed as whatIf (whatIf)}
  {#if 'arc' in whatIf && !capacityOf(scene.network, ...whatIf.arc) && scene.shows(placeOf(whatIf))}
    <path class="gone" d={trimmed(scene.curveOf(whatIf.arc), scene.radius, scene.radius)} />
  {/if}
{/each}
{#each closed.map(placeOf).filter((place) => scene.shows(place)) as place (place)}
  <g class="barrier" transform="translate({pointText(place)})">
    <circle r={radius} />
    <path d="M-1,-1L1,1M-1,1L1,-1" transform="scale({0.42 * radius})" stroke-width="0.55" />
  </g>
{/each}

<style>
  .gone {
    fill: none;
    stroke: var(--muted);
    stroke-dasharray: 1 5;
    stroke-linecap: round;
    stroke-width: 1.8;
  }
  g {
    stroke: var(--card);
    pointer-events: none;
  }
  circle {
    fill: var(--ink);
    stroke-width: 1.5;
  }
</style>
