<script lang="ts">
  import { grouped } from '$lib/messages/format';
  import { scaleLog, scaleSymlog } from 'd3-scale';
  import { SIZES, type Measurement } from '../experiment';

  const { measurements }: { measurements: Measurement[] } = $props();

  const [WIDTH, HEIGHT] = [360, 250];
  const x = scaleLog([SIZES[0], SIZES.at(-1)!], [56, WIDTH - 20]);
  /** A logarithm that also has a place for 0. */
  const y = scaleSymlog([0, 10_000], [HEIGHT - 40, 26]).constant(0.4);
  const measured = $derived(measurements.filter(({ pairs }) => pairs));
  const series = [
    ['simple', 'admitted'],
    ['paper', 'candidate']
  ] as const;
</script>

<svg
  viewBox="0 0 {WIDTH} {HEIGHT}"
  role="img"
  aria-label="Mean improvements against the number of vertices; the table gives the figures."
>
  <text x="0" y="12" text-anchor="start">mean number of improvements</text>
  {#if !measurements.length}<text x={WIDTH / 2 + 20} y="95">
      Press Run to measure both rules.
    </text>{/if}
  {#each [0, 1, 10, 100, 1000, 10_000] as tick (tick)}
    <line x1="48" x2={WIDTH} y1={y(tick)} y2={y(tick)} />
    <text x="43" y={y(tick)} dy="0.35em" text-anchor="end">{grouped(tick)}</text>
  {/each}
  {#each [10, 50, 200, 2000] as size (size)}<text x={x(size)} y={HEIGHT - 22}>
      {grouped(size)}
    </text>{/each}
  <text x={WIDTH / 2 + 20} y={HEIGHT - 4}>vertices, n</text>
  {#each series as [rule, role] (rule)}
    <g data-role={role}>
      <polyline
        class={rule}
        points={measured
          .map((measurement) => [x(measurement.size), y(measurement[rule])])
          .join(' ')}
      />
      {#each measured as measurement (measurement.size)}<circle
          cx={x(measurement.size)}
          cy={y(measurement[rule])}
          r="3.5"
        />{/each}
    </g>
  {/each}
</svg>

<style>
  svg {
    width: 100%;
    font: 13px var(--sans);
    text-anchor: middle;
  }
  text {
    fill: var(--muted);
  }
  line {
    stroke: var(--faint);
  }
  polyline {
    fill: none;
    stroke: var(--colour);
    stroke-width: 2.5;
  }
  .paper {
    stroke-dasharray: 6 4;
  }
  circle {
    fill: var(--colour);
  }
</style>
