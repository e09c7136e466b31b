<script lang="ts">
  import { arrowhead, trimmed } from '$lib/layout/curve';
  import { clamp } from '$lib/layout/geometry';
  import type { Line, Scene } from '$lib/layout/scene';
  import type { Mark } from '../graph/strokes';
  import { FLATNESS, mix } from './shapes';

  interface Props {
    scene: Scene;
    line: Line;
    mark?: Mark;
    /** A bridge below it is closed, whatever its role. */
    threshold?: number;
    bareness: number;
  }

  const { scene, line, mark, threshold, bareness }: Props = $props();
  const role = $derived(mark?.role ?? 'closed');
  const curve = $derived(scene.curveOf(mark?.arc ?? line.arc));
  const share = $derived(line.capacity / scene.lines[0].capacity);
  const width = $derived(scene.weight * mix(0.4 + 0.6 * share, 1, bareness));

  const isBroken = $derived(
    ['closed', 'exit', 'blocked'].includes(role) || line.capacity < (threshold ?? 0)
  );
  const isHeaded = $derived(!line.twoWay || (!isBroken && mark?.headed));
  /** How far from an island's centre the bridge meets its coast. */
  const shore = $derived.by(() => {
    const [across, down] = [0, 1].map((axis) => curve.end[axis] - curve.start[axis]);
    const flatness = mix(FLATNESS, 1, bareness);
    return (scene.radius * curve.length) / Math.hypot(across, down / flatness);
  });
  /** An arrowhead is short and broad, to fit between the sign and the coast. */
  const head = $derived(clamp(curve.length / 2 - shore - scene.type, 7, 0.6 * width + 8));
  const path = $derived(trimmed(curve, 0, isHeaded ? shore + head - 2 : 0));
  const planks = $derived(role === 'blocked' ? [0.25, 0.75] : [0.62, 0.3]);
</script>

<g class="bridge" data-role={role}>
  <path
    class="deck"
    d={path}
    stroke-width={width}
    stroke-dasharray={isBroken ? planks.map((part) => part * scene.weight).join(' ') : undefined}
  />
  {#if !isBroken && role !== 'plain' && width > 5}
    <path class="lane" d={path} stroke-width={Math.max(1.2, width / 9)} />
  {/if}
  {#if isHeaded}<path class="head" d={arrowhead(curve, shore - 1, head, width + 11)} />{/if}
</g>

<style>
  path {
    fill: none;
  }
  g:is([data-role='closed'], [data-role='exit'], [data-role='blocked']) {
    --colour: color-mix(in srgb, var(--edge) 62%, var(--water));
  }
  g[data-role='plain'] {
    --colour: var(--edge);
  }
  .deck {
    stroke: var(--colour);
    transition: stroke 0.25s;
  }
  .lane {
    stroke: var(--card);
    stroke-dasharray: 7 8;
  }
  /* A road that is driven has a solid line, so that colour is not all that tells it. */
  :is([data-role='live'], [data-role='optimal'], [data-role='critical']) .lane {
    stroke-dasharray: none;
  }
  .head {
    fill: var(--colour);
  }
</style>
