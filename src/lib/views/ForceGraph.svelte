<script lang="ts">
  import type { ForceLayout } from '$lib/layout/force-layout';
  import { capacityOf, type Arc, type Problem } from '$lib/network/network';
  import { type Point } from '$lib/network/placement';
  import { arcsAlong, criticalArcs } from '$lib/network/route';
  import { brief, shortName } from '$lib/network/wording';
  import type { IterationFrame } from '$lib/replay/iteration-frame';
  import { overlap, textWidth, type Box } from './graph-layout';
  import type { Viewport } from './Zoomable.svelte';

  const {
    problem,
    layout,
    frame,
    viewport
  }: { problem: Problem; layout: ForceLayout; frame: IterationFrame; viewport: Viewport } =
    $props();

  const MOST_LABELS = 60;
  const { network, from, to } = $derived(problem);
  const { k, x, y, side } = $derived(viewport);
  const spots = $derived(
    layout.points.map(([u, v]): Point => [
      Math.round(x + k * side * (0.06 + 0.88 * u)),
      Math.round(y + k * side * (0.08 + 0.86 * v))
    ])
  );
  const dot = $derived(Math.min(10, Math.max(2, (k * side) / Math.sqrt(network.size) / 5)));
  const critical = $derived(criticalArcs(network, frame.route));

  /** Thousands of marks share one path, so that a step changes a few elements only. */
  const lines = (arcs: Arc[]): string => arcs.map(([i, j]) => `M${spots[i]}L${spots[j]}`).join('');
  const dots = (vertices: Iterable<number>): string =>
    [...vertices].map((v) => `M${spots[v]}h0`).join('');
  const background = $derived({ arcs: lines(layout.skeleton), vertices: dots(spots.keys()) });
  const admitted = $derived(
    layout.thinned
      ? frame.tree
      : layout.skeleton.filter(
          ([i, j]) =>
            Math.max(capacityOf(network, i, j), capacityOf(network, j, i)) >= frame.threshold
        )
  );

  /** The most telling labels first; one that would touch another is left out. */
  const labels = $derived.by(() => {
    const placed: (Box & { role?: string })[] = [];
    const place = (text: string, [left, top]: Point, role?: string): void => {
      const half: Point = [textWidth(text) / 2 + 2, 8];
      const at: Point = [Math.min(Math.max(left, half[0]), side - half[0]), top];
      const isInView = left > 0 && left < side && top > 7 && top < side - 7;
      if (isInView && !placed.some((other) => overlap({ at, half, text }, other)))
        placed.push({ at, half, text, role });
    };
    const name = (vertex: number, prefix = '', role?: string): void =>
      place(
        prefix + shortName(network.labels[vertex], 14),
        [spots[vertex][0], spots[vertex][1] - dot / 2 - 10],
        role
      );
    name(from, 'start ', 'picked');
    name(to, 'target ', 'picked');
    for (const [i, j] of (critical.length ? critical : frame.exits).slice(0, 3)) {
      const middle = spots[i].map(
        (value, axis) => (value + spots[j][axis]) / 2 + axis * 10
      ) as Point;
      place(
        brief(capacityOf(network, i, j), 12),
        middle,
        critical.length ? 'critical' : 'candidate'
      );
    }
    const roomy = network.size / k ** 2 <= MOST_LABELS;
    for (const vertex of new Set([
      ...frame.route.slice(0, 40),
      ...(roomy ? [...frame.reached, ...spots.keys()] : [])
    ])) {
      if (vertex !== from && vertex !== to && placed.length < MOST_LABELS) name(vertex);
    }
    return placed;
  });
</script>

<svg
  class="graph"
  width={side}
  height={side}
  viewBox="0 0 {side} {side}"
  role="img"
  aria-label="Graph of {network.size} vertices, {frame.reached.length} of them marked"
>
  <path class="skeleton" d={background.arcs} opacity={layout.thinned ? 0.35 : 1} />
  <path data-role="admitted" d={lines(admitted)} stroke-width="1.2" opacity="0.7" />
  <path class="vertices" d={background.vertices} stroke-width={dot} />
  <path data-role="reached" d={dots(frame.reached)} stroke-width={dot + 3} />
  <path class="fill" d={dots(frame.reached)} stroke-width={dot + 0.5} />
  <path
    data-role="candidate"
    d={lines(frame.exits.slice(0, 50))}
    stroke-width="3"
    stroke-dasharray="5 6"
  />
  <path data-role="optimal" d={lines(arcsAlong(frame.route))} stroke-width="3.5" />
  <path data-role="critical" d={lines(critical)} stroke-width="6" />
  {#each [from, to] as end (end)}<circle
      cx={spots[end][0]}
      cy={spots[end][1]}
      r={dot / 2 + 3}
    />{/each}
  {#each labels as { at, text, role }, index (index)}
    <text x={at[0]} y={at[1]} dy="0.35em" data-role={role ?? 'plain'}>{text}</text>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    font: 600 12px var(--sans);
    text-anchor: middle;
    user-select: none;
  }
  path {
    fill: none;
    stroke: var(--colour);
    stroke-linecap: round;
  }
  .skeleton {
    stroke: var(--rule);
  }
  .vertices {
    stroke: var(--edge);
  }
  .fill {
    stroke: var(--reached-tint);
  }
  circle {
    fill: none;
    stroke: var(--ink);
    stroke-width: 2;
  }
  text {
    fill: var(--colour);
    paint-order: stroke;
    stroke: var(--card);
    stroke-linejoin: round;
    stroke-width: 3.5;
  }
</style>
