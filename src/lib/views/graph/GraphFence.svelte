<script lang="ts">
  import type { Fence } from '$lib/layout/fence';

  /** `radius` is a vertex's. */
  const { fence, radius }: { fence: Fence; radius: number } = $props();
  const rail = $derived(radius > 6 ? 1.8 : 1.2);
</script>

<!-- Every part is drawn a little wider underneath, which leaves one line round their union. -->
<g class="fence">
  {#each ['rail', 'ground'] as layer (layer)}
    {#each fence.parts as { path, width, filled }, part (part)}
      <path
        class={layer}
        class:filled
        class:swells={fence.parts.length === 1}
        d={path}
        stroke-width={width + (layer === 'rail' ? 2 * rail : 0)}
      />
    {/each}
  {/each}
  {#each fence.holes as [cx, cy], hole (hole)}
    <circle {cx} {cy} r={radius + 4} />
  {/each}
</g>

<style>
  path {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .swells {
    transition: d 0.35s ease-out;
  }
  .rail {
    stroke: var(--reached);
  }
  .ground {
    stroke: var(--fenced);
  }
  .ground.filled {
    fill: var(--fenced);
  }
  circle {
    fill: var(--card);
  }
</style>
