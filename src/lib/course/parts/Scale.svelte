<script lang="ts" module>
  import type { Role } from '$lib/replay/picture';

  /** Before is left, or above when the scale lies down. */
  type Side = 'before' | 'after';

  export interface Rung {
    value: number;
    /** A blocked one is struck through. */
    role?: Role;
  }

  export interface Remark {
    value: number;
    text: string;
    role: Role | 'reached';
    side: Side;
    /** Whether it clears the hops on its side. */
    far?: boolean;
  }

  export interface Stretch {
    from: number;
    to: number;
    role: Role;
  }

  export interface Hop extends Stretch {
    side: Side;
  }
</script>

<script lang="ts">
  import { arrowhead, Curve, trimmed } from '$lib/layout/curve';
  import { clamp } from '$lib/layout/geometry';
  import { textWidth } from '$lib/layout/text';
  import type { Point } from '$lib/network/placement';

  interface Props {
    /** What a screen reader is told. */
    label: string;
    least: number;
    most: number;
    rungs?: Rung[];
    /** Rungs with no number. */
    ticks?: number[];
    remarks?: Remark[];
    hops?: Hop[];
    /** Each is shaded, and has a line across the ladder at its end. */
    bands?: Stretch[];
  }

  const {
    label,
    least,
    most,
    rungs = [],
    ticks = [],
    remarks = [],
    hops = [],
    bands = []
  }: Props = $props();
  let [width, height] = $state([184, 368]);
  const upright = $derived(height > 200);
  const [type, half] = $derived(upright ? [14, 19] : [12, 14]);

  /** The point for a value, so far to the side of the ladder's middle. */
  function place(value: number, aside = 0): Point {
    const share = (value - least) / (most - least);
    return upright
      ? [width / 2 + aside, 8 + (height - 16) * (1 - share)]
      : [4 + (width - 8) * share, height / 2 + aside];
  }

  const signOf = (side: Side): number => (side === 'before' ? -1 : 1);
  const across = (value: number, reach = half): string =>
    `M${place(value, -reach)}L${place(value, reach)}`;

  function curveOf({ from, to, side }: Hop): Curve {
    const [start, end] = [from, to].map((value) => place(value, signOf(side) * (half + 3)));
    return new Curve(start, end, -signOf(side) * Math.min(5 * (from - to) + 5, upright ? 22 : 15));
  }

  /** Lying down, a remark that would touch the one before goes a line farther out. */
  const words = $derived.by(() => {
    const ends: Record<string, number> = {};
    return remarks
      .toSorted((a, b) => a.value - b.value)
      .map((remark) => {
        const { value, text, side, far } = remark;
        const clearance = half + (far ? (upright ? 30 : 26) : upright ? 10 : 12);
        if (upright) return { ...remark, at: place(value, signOf(side) * clearance) };
        const reach = textWidth(text, type) / 2 + 1;
        const x = clamp(place(value)[0], reach, width - reach);
        const row = x - reach < ends[`${side}${far}0`] ? 1 : 0;
        ends[`${side}${far}${row}`] = x + reach;
        return { ...remark, at: [x, height / 2 + signOf(side) * (clearance + 13 * row)] };
      });
  });
</script>

<div class="scale" bind:clientWidth={width} bind:clientHeight={height}>
  <svg viewBox="0 0 {width} {height}" class:upright font-size={type} role="img" aria-label={label}>
    {#each bands as { from, to, role }, index (index)}
      <path class="band" data-role={role} d="M{place(from)}L{place(to)}" stroke-width={2 * half} />
      <path class="edge" data-role={role} d={across(to, half + 6)} />
    {/each}
    <path class="ticks" d={ticks.map((value) => across(value)).join('')} />
    {#each [-half, half] as aside (aside)}
      <path class="rail" d="M{place(least, aside)}L{place(most, aside)}" />
    {/each}
    {#each rungs as { value, role }, index (index)}
      {@const [x, y] = place(value)}
      <g class="rung" data-role={role ?? 'closed'}>
        <path d={across(value)} />
        <circle cx={x} cy={y} r={0.88 * type} />
        <text {x} {y} dy="0.33em">{value}</text>
        {#if role === 'blocked'}<path class="strike" d="M{x - 8},{y + 8}l16,-16" />{/if}
      </g>
    {/each}
    {#each hops as hop, index (index)}
      {@const curve = curveOf(hop)}
      <g class="hop" data-role={hop.role}>
        <path d={trimmed(curve, 2, 7)} />
        <path class="head" d={arrowhead(curve, 1, 8)} />
      </g>
    {/each}
    {#each words as { at: [x, y], text, role, side }, index (index)}
      <text class="remark {side}" data-role={role} {x} {y} dy="0.33em">{text}</text>
    {/each}
  </svg>
</div>

<style>
  .scale {
    height: var(--view-height);
    contain: size layout;
  }
  svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
    font-weight: 700;
    text-anchor: middle;
  }
  path {
    fill: none;
  }
  .band {
    stroke: var(--tint);
  }
  .ticks {
    stroke: var(--edge);
  }
  .rail {
    stroke: var(--edge);
    stroke-linecap: round;
    stroke-width: 2;
  }
  .edge {
    stroke: var(--colour);
    stroke-linecap: round;
    stroke-width: 4;
  }
  .rung,
  .hop {
    stroke: var(--colour);
    stroke-width: 2;
  }
  .rung:is([data-role='closed'], [data-role='blocked']) {
    stroke: var(--edge);
    stroke-width: 1.3;
  }
  .strike {
    stroke-width: 1;
  }
  circle {
    fill: var(--card);
  }
  text,
  .head {
    fill: var(--colour);
    stroke: none;
  }
  .rung:is([data-role='optimal'], [data-role='chosen']) circle {
    fill: var(--colour);
  }
  .rung:is([data-role='optimal'], [data-role='chosen']) text {
    fill: var(--card);
  }
  :is([data-role='closed'], [data-role='blocked']) text,
  text[data-role='blocked'] {
    font-weight: 500;
  }
  .upright .before {
    text-anchor: end;
  }
  .upright .after {
    text-anchor: start;
  }
</style>
