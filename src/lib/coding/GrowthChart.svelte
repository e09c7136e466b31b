<script lang="ts">
  import { counted, decimal, grouped } from '$lib/messages/format';
  import { defineMessages, msg, textOf } from '$lib/messages/message';
  import { lessonUrl } from '$lib/ui/page-url';
  import { scaleLog } from 'd3-scale';
  import { SIZES, type Growth } from './checking/growth';

  const say = defineMessages('growth', {
    title: () => msg`How much does it read as the network grows?`,
    at: (v: { size: number; reads: number }) =>
      msg`With ${v.size} vertices your program reads ${counted(v.reads, 'entry', 'entries')}, and the whole matrix has ${grouped(v.size ** 2)}.`,
    doubling: (times: string) =>
      msg`The last doubling of n made it read ${times} times as many, where n² grows 4 times.`,
    tooSlow: (size: number) => msg`With ${size} vertices it ran too long to be counted.`,
    wrong: (size: number) =>
      msg`With ${size} vertices it did not give the right answer. Does it assume a largest size or a largest capacity?`,
    method: () =>
      msg`These are networks on which every iteration reaches just one more vertex. If your program copies the matrix, what it reads from the copy is not counted.`,
    table: (points: Growth['points']) =>
      msg`Entries read against the number of vertices: ${points.map(({ size, reads }) => msg`${reads} at ${size}`).join(', ')}.`
  });

  const { points, end }: Growth = $props();
  let [width, height] = $state([560, 380]);

  const [least, most] = [SIZES[0], SIZES.at(-1)!];
  const last = $derived(points.at(-1));
  const times = $derived(points.at(-2)?.reads ? last!.reads / points.at(-2)!.reads : undefined);
  const top = $derived(Math.max(most ** 2, ...points.map(({ reads }) => reads)));
  const x = $derived(scaleLog([least, most], [90, width - 56]));
  const y = $derived(
    scaleLog([1, top], [height - 44, 34])
      .nice()
      .clamp(true)
  );
  const ticks = $derived(y.ticks().filter((tick) => Math.log10(tick) % 1 === 0));
  /** Each line's words keep to its own side. */
  const sideOf = ({ size, reads }: Growth['points'][number]): number =>
    reads >= size ** 2 ? -1 : 1;
  const side = $derived(last ? sideOf(last) : 1);
</script>

<section class="card" aria-label="Entries read">
  <h2>{textOf(say.title())}</h2>
  <div class="plot" bind:clientWidth={width} bind:clientHeight={height}>
    <svg viewBox="0 0 {width} {height}" role="img" aria-label={textOf(say.table(points))}>
      <text x="0" y="14" text-anchor="start">entries read</text>
      {#each ticks as tick (tick)}
        <line x1="62" x2={x(most) + 4} y1={y(tick)} y2={y(tick)} />
        <text x="57" y={y(tick)} dy="0.35em" text-anchor="end">{grouped(tick)}</text>
      {/each}
      {#each SIZES as size (size)}<text x={x(size)} y={height - 20}>{size}</text>{/each}
      <text x={x(Math.sqrt(least * most))} y={height - 2}>vertices, n</text>
      <polyline class="square" points={SIZES.map((size) => [x(size), y(size ** 2)]).join(' ')} />
      <text x={x(most) + 10} y={y(most ** 2) + 4 - 10 * side} text-anchor="start">n²</text>
      <g data-role="read">
        <polyline points={points.map(({ size, reads }) => [x(size), y(reads)]).join(' ')} />
        {#each points as point (point.size)}
          <circle cx={x(point.size)} cy={y(point.reads)} r="4" />
          <text
            x={x(point.size) + 2 * sideOf(point)}
            y={y(point.reads) + 5 + 13 * sideOf(point)}
            text-anchor={sideOf(point) < 0 ? 'end' : 'start'}
          >
            {grouped(point.reads)}
          </text>
        {/each}
        {#if last?.size === most}
          <text x={x(most) + 10} y={y(last.reads) + 4} text-anchor="start">yours</text>
        {/if}
      </g>
    </svg>
  </div>
  <p>
    {#if last}{textOf(say.at(last))}{/if}
    {#if end}
      {textOf(end.verdict === 'stopped' ? say.tooSlow(end.size) : say.wrong(end.size))}
    {:else if times}
      {textOf(say.doubling(decimal(times.toFixed(1))))}
    {/if}
    {#if (times ?? 0) > 5}<a href={lessonUrl('program#reading-each-row-once')}>
        See how to read each row once.
      </a>{/if}
  </p>
  <p class="muted">{textOf(say.method())}</p>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.3rem;
    height: 100%;
    padding: 0.6rem 1rem;
  }
  h2 {
    margin: 0;
    font: 700 1rem/1.4 var(--sans);
    letter-spacing: 0;
  }
  .plot {
    flex: 1;
    min-height: 18rem;
    contain: size;
  }
  svg {
    display: block;
    font: 13px var(--sans);
    text-anchor: middle;
  }
  text {
    fill: var(--colour, var(--muted));
  }
  g text {
    font-weight: 650;
  }
  line {
    stroke: var(--faint);
  }
  polyline {
    fill: none;
    stroke: var(--colour, var(--muted));
    stroke-width: 2.5;
  }
  .square {
    stroke-width: 1.5;
    stroke-dasharray: 6 4;
  }
  circle {
    fill: var(--colour);
  }
  p {
    margin: 0;
    font: 1.02rem/1.3 var(--serif);
  }
  .muted {
    font: 0.86rem/1.3 var(--sans);
  }
</style>
