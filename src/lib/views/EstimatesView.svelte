<script lang="ts">
  import { brief, indexed, listed } from '$lib/network/wording';
  import { scaleLinear } from 'd3-scale';

  interface Props {
    /** Every estimate of the run, so that the scale stays put. */
    all: ArrayLike<number>;
    /** How many of them have been made. */
    made: number;
    solved: boolean;
  }

  const { all, made, solved }: Props = $props();

  const [WIDTH, HEIGHT, MOST_TREADS] = [260, 96, 200];
  const x = $derived(scaleLinear([0, Math.max(all.length, 3)], [2, WIDTH - 2]));
  const y = $derived(
    scaleLinear([all[0], all[all.length - 1]], [22, all.length > 1 ? HEIGHT - 8 : 22])
  );
  const treads = $derived(
    Array.from({ length: Math.min(made, MOST_TREADS) }, (_, i) =>
      made > MOST_TREADS ? Math.round((i * (made - 1)) / (MOST_TREADS - 1)) : i
    )
  );
  const stairs = $derived(treads.map((t) => `V${y(all[t])}H${x(t + 1)}`).join(''));
  const roomForAll = $derived(treads.every((t) => brief(all[t], 11).length * 8 + 4 < x(1) - x(0)));
  const labelled = $derived(roomForAll ? treads : treads.slice(-1));
  const spoken = $derived(
    listed(
      treads.map((t) => `${indexed('p', t + 1)} = ${all[t]}`),
      8
    )
  );
</script>

<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="Estimates: {spoken || 'none yet'}">
  <line class="floor" x2={WIDTH} y1={HEIGHT - 0.5} y2={HEIGHT - 0.5} />
  {#if made}
    <path class="area" d="M2,{HEIGHT}{stairs}V{HEIGHT}" />
    <path class="stairs" d="M2,{y(all[0])}{stairs}" />
    <g
      class="current"
      data-role={solved ? 'optimal' : 'chosen'}
      style:translate="0 {y(all[made - 1])}px"
    >
      <line x1={Math.min(x(made - 1), x(made) - 4)} x2={x(made)} />
    </g>
    {#each labelled as t (t)}
      <text
        class:latest={t === made - 1}
        x={roomForAll ? x(t + 0.5) : Math.min(x(t) + 48, WIDTH - 48)}
        y={y(all[t]) - 7}
      >
        {brief(all[t], 11)}
      </text>
    {/each}
  {/if}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: var(--estimates-height, 6.25rem);
    font: 15px var(--sans);
    text-anchor: middle;
  }
  .floor {
    stroke: var(--rule);
  }
  .area {
    fill: var(--well);
  }
  .stairs {
    fill: none;
    stroke: var(--edge);
    stroke-width: 1.5;
  }
  .current {
    stroke: var(--colour);
    stroke-width: 4;
    transition: translate 0.4s;
  }
  text {
    fill: var(--muted);
    paint-order: stroke;
    stroke: var(--card);
    stroke-width: 3;
  }
  .latest {
    fill: var(--ink);
    font-weight: 700;
  }
</style>
