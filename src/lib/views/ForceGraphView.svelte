<script lang="ts">
  import type { ForceLayout } from '$lib/layout/force-layout';
  import type { Problem } from '$lib/network/network';
  import type { IterationFrame } from '$lib/replay/iteration-frame';
  import ForceGraph from './ForceGraph.svelte';
  import Zoomable from './Zoomable.svelte';

  const {
    problem,
    layout,
    frame
  }: { problem: Problem; layout: ForceLayout; frame: IterationFrame } = $props();

  /** A square round the two ends, the reached set, its ways out and the route. */
  const focus = $derived.by(() => {
    const vertices = [
      problem.from,
      problem.to,
      ...frame.reached,
      ...frame.exits.flat(),
      ...frame.route
    ];
    const [xs, ys] = [0, 1].map((axis) => vertices.map((vertex) => layout.points[vertex][axis]));
    const ranges = [xs, ys].map((values) => [Math.min(...values), Math.max(...values)]);
    const tightest = Math.min(1, 8 / Math.sqrt(problem.network.size));
    const span = Math.min(
      1,
      Math.max(tightest, ...ranges.map(([least, most]) => most - least + 0.15))
    );
    const [left, top] = ranges.map(([least, most]) =>
      Math.min(Math.max((least + most - span) / 2, 0), 1 - span)
    );
    return { left, top, span };
  });
</script>

<div>
  <Zoomable name="Graph" maxZoom={Math.sqrt(problem.network.size)} {focus}>
    {#snippet children(viewport)}<ForceGraph {problem} {layout} {frame} {viewport} />{/snippet}
  </Zoomable>
  <p class="muted">
    {layout.thinned ? 'Only each vertex’s widest arcs are drawn.' : 'Drag to pan.'}
  </p>
</div>

<style>
  p {
    display: flex;
    align-items: center;
    height: 2.4rem;
    margin: 0;
    font-size: 0.88em;
    line-height: 1.1;
  }
</style>
