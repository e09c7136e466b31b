<script lang="ts">
  import type { Drawing } from './drawing.svelte';

  const { drawing }: { drawing: Drawing } = $props();

  const { path, pen } = $derived(drawing.fence ?? { path: '', pen: 0 });
  const rail = $derived(drawing.scene.radius > 6 ? 1.8 : 1.2);
</script>

{#if path}<g class="fence">
    {#if pen}
      <!-- The ground is drawn over a slightly wider copy, which leaves a line round it. -->
      <path class="swells" d={path} stroke-width={pen + 2 * rail} />
      <path class="swells ground" d={path} stroke-width={pen} />
    {:else}
      <path d={path} stroke-width={rail} />
    {/if}
  </g>{/if}

<style>
  path {
    fill: var(--fenced);
    stroke: var(--reached);
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .ground {
    stroke: var(--fenced);
  }
  .swells {
    transition: d 0.35s ease-out;
  }
</style>
