<script lang="ts">
  // Each side's bounds closing on the answer. What lies past the cursor is drawn faintly.
  import { textWidth } from '$lib/layout/text';
  import { textOf } from '$lib/messages/message';
  import type { Network } from '$lib/network/network';
  import type { Side } from '$lib/timeline/comparison';
  import { layOutBounds, TYPE } from './bounds-layout';
  import { say } from './messages';

  const props: { network: Network; sides: readonly Side[]; reads: number } = $props();
  /** Derived, so that a step lays nothing out again. */
  const { network, sides, reads } = $derived(props);
  const running = $derived(sides.filter(({ progress }) => progress.length));

  const zones = [say.atMost(), say.answer(), say.atLeast()].map(textOf);
  const margin = Math.max(...zones.map((text) => textWidth(text, TYPE))) + 14;

  let [width, height] = $state([420, 110]);
  const layout = $derived(
    running.length ? layOutBounds(network, running, [width, height], margin) : undefined
  );
</script>

<section data-view="bounds">
  <header>
    <span class="title">{textOf(say.bounds())}</span>
    {#each running as { role, shortName }, at (at)}
      <b data-role={role} class:second={at}>{textOf(shortName)}</b>
    {/each}
  </header>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    {#if layout && width && height}
      {@const {
        box: [left, top, right, bottom],
        x,
        yTicks,
        xTicks,
        lines
      } = layout}
      {@const level = yTicks[0].at}
      {#snippet bounds(until: number)}
        {#each lines as { path, known }, at (at)}
          <g data-role={running[at].role} class:second={at}>
            <path class="bounds" d={path} />
            {#if known <= until}<circle cx={x(known)} cy={level} r={at ? 3.5 : 5} />{/if}
          </g>
        {/each}
      {/snippet}
      <svg
        viewBox="0 0 {width} {height}"
        font-size={TYPE}
        role="img"
        aria-label={textOf(
          running.map(({ name }, at) => say.knownAfter({ name, reads: lines[at].known }))
        )}
      >
        <path class="axes" d="M{left},{top}V{bottom}H{right}" />
        {#each yTicks as { at, text }, place (place)}
          <text class="end" class:answer={!place} x={left - 5} y={at} dy="0.33em">{text}</text>
        {/each}
        {#each xTicks as { at, text }, place (place)}
          <text class="middle" x={at} y={height - 3}>{text}</text>
        {/each}
        {#each zones as text, place (place)}
          <text class:answer={place === 1} x={right + 9} y={level + 15 * (place - 1)} dy="0.33em">
            {text}
          </text>
        {/each}
        <text class="end" x={width} y={height - 3}>{textOf(say.axis(layout))}</text>
        <path class="level" d="M{left},{level}H{right}" />
        <g class="ahead">{@render bounds(Infinity)}</g>
        <path class="cursor" d="M{x(reads)},{top}V{bottom}" />
        <svg width={reads ? x(reads) + 5 : 0}>{@render bounds(reads)}</svg>
      </svg>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
  }
  div {
    flex: 1;
    contain: size layout;
  }
  div > svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  path {
    fill: none;
  }
  text {
    fill: var(--muted);
  }
  .end {
    text-anchor: end;
  }
  .middle {
    text-anchor: middle;
  }
  .answer {
    fill: var(--optimal);
    font-weight: 700;
  }
  .axes {
    stroke: var(--rule);
  }
  .level {
    stroke: var(--optimal);
    stroke-dasharray: 2 3;
  }
  .bounds {
    stroke: var(--colour);
    stroke-width: 4;
    stroke-linejoin: round;
  }
  .second .bounds {
    stroke-width: 2;
  }
  circle {
    fill: var(--colour);
    stroke: var(--card);
  }
  header {
    display: flex;
    gap: 0 0.7em;
    line-height: 1.3;
    white-space: nowrap;
  }
  .title {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  b {
    color: var(--colour);
  }
  b::before {
    content: '';
    display: inline-block;
    width: 0.9em;
    margin-right: 0.25em;
    border-top: 4px solid;
    vertical-align: middle;
  }
  b.second::before {
    border-top-width: 2px;
  }
  .ahead {
    opacity: 0.3;
  }
  .cursor {
    stroke: var(--edge);
  }
</style>
