<script lang="ts">
  import { grouped } from '$lib/network/wording';
  import { countRoutes } from '$lib/solver/relatives';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';

  const { children }: { children?: Snippet } = $props();
  let size = $state(6);
  const count = $derived(countRoutes(size));

  const units: [string, bigint][] = [
    ['year', 31_557_600n],
    ['day', 86_400n],
    ['hour', 3600n],
    ['minute', 60n],
    ['second', 1n]
  ];
  const time = $derived.by(() => {
    const seconds = count / 1_000_000_000n;
    const [unit, length] = units.find(([, length]) => seconds >= length) ?? [];
    if (!length) return 'less than a second';
    return `over ${grouped(seconds / length)} ${unit}${seconds / length > 1n ? 's' : ''}`;
  });
</script>

<Figure name="How many routes" caption={children}>
  <div class="controls">
    <label>Vertices <input type="range" min="2" max="30" bind:value={size} /></label>
    <b class="size">n = {size}</b>
  </div>
  <div role="status">
    <p class="count">N({size}) = {grouped(count)}</p>
    <p>At a billion routes a second, trying them all takes {time}.</p>
  </div>
</Figure>

<style>
  .size {
    min-width: 3.2em;
  }
  [role='status'] {
    min-height: 5.2rem;
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .count {
    font: 600 clamp(1.1rem, 3.4vw, 1.7rem) / 1.5 var(--serif);
    font-variant-numeric: tabular-nums;
  }
</style>
