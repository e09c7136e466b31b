<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import type { Network } from '$lib/network/network';
  import type { Scale } from '$lib/timeline/scale';
  import { layOutScale } from './scale-layout';

  const props: { network: Network; scale: Scale } = $props();
  /** Derived, so that a step which leaves them as they were wakes nothing. */
  const { network, scale } = $derived(props);

  let [width, height] = $state([160, 380]);
  const { isUpright, type, rail, bands, ticks, hops, dots, remarks } = $derived(
    layOutScale(network, scale, [width, height])
  );
  const current = $derived(dots.find(({ isCurrent }) => isCurrent));
</script>

<div class="scale" data-view="ladder" bind:clientWidth={width} bind:clientHeight={height}>
  {#if width && height}
    <svg
      viewBox="0 0 {width} {height}"
      class:upright={isUpright}
      font-size={type}
      role="img"
      aria-label={textOf(scale.label)}
    >
      {#each bands as { role, stretch }, index (index)}<path
          class="band"
          data-role={role}
          d={stretch}
        />{/each}
      <path class="rail" d={rail} />
      {#each bands as { role, edge }, index (index)}<path
          class="edge"
          data-role={role}
          d={edge}
        />{/each}
      {#each ticks as { role, path }, index (index)}<path data-role={role} d={path} />{/each}
      {#each hops as { role, isPast, path, head }, index (index)}
        <path class:hop={!isPast} data-role={role} d={path} />
        {#if head}<path class="head" data-role={role} d={head} />{/if}
      {/each}
      {#each dots as { at: [cx, cy], role, isPoint, number }, index (index)}
        <g class:point={isPoint} data-role={role ?? 'closed'}>
          <circle
            {cx}
            {cy}
            r={role === 'candidate'
              ? 0.45 * type
              : isPoint
                ? 0.3 * type
                : number
                  ? 0.24 * type
                  : 1.5}
          />
          {#if number}<text class="before" x={number.at[0]} y={number.at[1]} dy="0.33em">
              {number.text}
            </text>{/if}
        </g>
      {/each}
      {#if current}
        <circle
          class="marker"
          data-role={current.role}
          r={0.47 * type}
          style:translate="{current.at[0]}px {current.at[1]}px"
        />
      {/if}
      {#each remarks as { at: [x, y], text, role, side }, index (index)}
        <text class="remark {side}" data-role={role} {x} {y} dy="0.33em">{text}</text>
      {/each}
    </svg>
  {/if}
</div>

<style>
  .scale {
    height: var(--view-height, 19rem);
    contain: size layout;
  }

  svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
    font-family: var(--sans);
    text-anchor: middle;
  }

  path {
    fill: none;
    stroke: var(--colour);
  }

  .rail {
    stroke: var(--rule);
    stroke-width: 2;
  }

  .band {
    stroke: var(--tint);
    stroke-width: 1.1em;
  }

  .edge {
    stroke-linecap: round;
    stroke-width: 4;
  }

  .hop {
    stroke-width: 1.8;
  }

  .hop[data-role='candidate'] {
    stroke-dasharray: 4 3;
  }

  g,
  .head,
  .marker,
  .remark {
    fill: var(--colour);
    stroke: none;
  }

  g:is([data-role='closed'], [data-role='blocked']) {
    fill: var(--muted);
  }

  :is([data-role='closed'], [data-role='blocked']) circle {
    fill: var(--card);
    stroke: var(--edge);
    stroke-width: 1.3;
  }

  :is(.point, .remark):not([data-role='plain'], [data-role='blocked']) {
    font-weight: 700;
  }

  .marker {
    transition: translate 0.45s ease-in-out;
  }

  .remark {
    paint-order: stroke;
    stroke: var(--card);
    stroke-width: 3;
  }

  .upright .before {
    text-anchor: end;
  }

  .upright .after {
    text-anchor: start;
  }
</style>
