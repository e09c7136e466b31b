<script lang="ts">
  import type { Stroke } from './strokes';

  const { stroke }: { stroke: Stroke } = $props();
  const { role, width, lines, heads, grows } = $derived(stroke);

  /** Dash and gap, in line widths. */
  const DASHES: Partial<Record<Stroke['role'], number[]>> = {
    blocked: [1, 1.8],
    candidate: [2.6, 1.7],
    chosen: [1.9, 0.9]
  };
  const HALOED = ['fresh', 'optimal', 'critical', 'picked'];
</script>

<g class="stroke" class:grows class:pale={stroke.pale} data-role={role}>
  {#if HALOED.includes(role)}
    <path class="halo" d={lines} stroke-width={width * 1.5 + 4} />
  {/if}
  <path
    class="line"
    d={lines}
    pathLength={grows ? 1 : undefined}
    stroke-width={width}
    stroke-dasharray={DASHES[role]?.map((share) => share * width).join(' ')}
  />
  {#if role === 'live'}
    <path class="core" d={lines} stroke-width={width / 4} />
  {:else if role === 'critical'}
    <path class="core" d={lines} stroke-width={width} stroke-dasharray="1.5 {width}" />
  {/if}
  {#if heads}<path class="heads" d={heads} />{/if}
</g>

<style>
  g {
    fill: none;
  }
  .halo,
  .core {
    stroke: var(--tint);
  }
  .line {
    stroke: var(--colour);
  }
  .heads {
    fill: var(--colour);
  }
  /* Mixed, not translucent: opacity on a hundred arcs makes every step slow to paint. */
  g.pale {
    --colour: color-mix(in srgb, var(--admitted) 55%, var(--card));
  }
  g[data-role='plain'] {
    --colour: var(--edge);
  }
  g[data-role='exit'] {
    --colour: color-mix(in srgb, var(--edge) 75%, var(--card));
  }
  g[data-role='blocked'] {
    --colour: var(--muted);
  }
  .grows .line {
    animation: grow 0.4s ease-out;
  }
  .grows :not(.line) {
    animation: arrive 0.4s step-end;
  }
  @keyframes grow {
    from {
      stroke-dasharray: 0 1;
    }
    to {
      stroke-dasharray: 1 0;
    }
  }
  @keyframes arrive {
    from {
      visibility: hidden;
    }
  }
</style>
