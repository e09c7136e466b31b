<script lang="ts">
  import { grouped } from '$lib/messages/format';
  import { countRoutes } from '$lib/solver/relatives';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';

  const { children }: { children?: Snippet } = $props();
  let size = $state(6);
  const count = $derived(countRoutes(size));

  const spots = $derived(
    Array.from({ length: size }, (_, spot) =>
      [Math.sin, Math.cos].map((wave) => Math.round(-95 * wave((2 * Math.PI * spot) / size)))
    )
  );
  const arcs = $derived(
    spots.flatMap((spot, at) => spots.slice(0, at).map((other) => `M${spot}L${other}`)).join('')
  );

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
    <b class="size">{size}</b>
  </div>
  <div class="network">
    <svg viewBox="-102 -102 204 204" aria-hidden="true">
      <path d={arcs} stroke-width={Math.min(1.5, 9 / size)} />
      {#each spots as [cx, cy], spot (spot)}<circle {cx} {cy} r="5" />{/each}
    </svg>
    <div role="status">
      <p><b>{size * (size - 1)}</b> entries in the matrix</p>
      <p class="count">{grouped(count)} {count > 1 ? 'routes' : 'route'}</p>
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
