<script lang="ts">
  import { counted, grouped } from '$lib/messages/format';
  import { msg } from '$lib/messages/message';
  import { countRoutes } from '$lib/solver/relatives';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';

  const { children }: { children?: Snippet } = $props();
  let size = $state(6);
  const entries = $derived(size * (size - 1));
  const count = $derived(countRoutes(size));

  const spots = $derived(
    Array.from({ length: size }, (_, spot) =>
      [Math.sin, Math.cos].map((wave) => Math.round(-95 * wave((2 * Math.PI * spot) / size)))
    )
  );
  const arcs = $derived(
    spots.flatMap((spot, at) => spots.slice(0, at).map((other) => `M${spot}L${other}`)).join('')
  );

  const units: [seconds: bigint, text: (count: bigint) => string][] = [
    [31_557_600n, (years) => msg`over ${counted(years, 'year')}`],
    [86_400n, (days) => msg`over ${counted(days, 'day')}`],
    [3600n, (hours) => msg`over ${counted(hours, 'hour')}`],
    [60n, (minutes) => msg`over ${counted(minutes, 'minute')}`],
    [1n, (seconds) => msg`over ${counted(seconds, 'second')}`]
  ];
  const time = $derived.by(() => {
    const seconds = count / 1_000_000_000n;
    const unit = units.find(([length]) => seconds >= length);
    return unit ? unit[1](seconds / unit[0]) : msg`less than a second`;
  });
</script>

<Figure name="How many routes" caption={children}>
  <div class="controls">
    <label>Vertices <input type="range" min="2" max="30" bind:value={size} /></label>
    <b class="size">{size}</b>
  </div>
  <div class="network">
    <svg viewBox="-102 -102 204 204" aria-hidden="true">
      <path d={arcs} stroke-width={Math.min(1.5, 9 / size)} />
      {#each spots as [cx, cy], spot (spot)}<circle {cx} {cy} r="5" />{/each}
    </svg>
    <div role="status">
      <p><b>{grouped(entries)}</b> entries in the matrix</p>
      <p class="count">{counted(count, 'route')}</p>
      <p>At a billion routes a second, trying them all takes {time}.</p>
    </div>
  </div>
</Figure>

<style>
  .size {
    min-width: 1.3em;
  }
  .network {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.5rem 1.5rem;
  }
  svg {
    width: 13rem;
    fill: var(--card);
    stroke: var(--ink);
  }
  path {
    stroke: var(--edge);
  }
  [role='status'] {
    flex: 1 1 18rem;
    align-content: center;
    min-height: 8rem;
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
