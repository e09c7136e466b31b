<script lang="ts">
  // A graph to draw on. A sheet that is only printed is never measured, so it has a size to fall back on.
  import { ringOf } from '$lib/layout/ring';
  import { Scene } from '$lib/layout/scene';
  import type { Problem } from '$lib/network/network';
  import { pictureOf } from '$lib/timeline/picture';
  import { Drawing } from '$lib/views/graph/drawing.svelte';
  import GraphLayers from '$lib/views/graph/GraphLayers.svelte';

  const { problem }: { problem: Problem } = $props();
  const [USUAL_WIDTH, HEIGHT] = [420, 272];
  let room = $state(0);
  const width = $derived(Math.min(room || USUAL_WIDTH, USUAL_WIDTH));
  const { network } = $derived(problem);
  const drawing = new Drawing(
    () => ({ scene: new Scene(network, ringOf(network), [width, HEIGHT]), everyName: true }),
    () => pictureOf(problem)
  );
</script>

<div data-view="graph" bind:clientWidth={room}>
  <svg
    viewBox="0 0 {width} {HEIGHT}"
    height={HEIGHT}
    role="img"
    aria-label="The vertices, on a ring"
  >
    <GraphLayers {drawing} />
  </svg>
</div>

<style>
  svg {
    display: block;
    width: 100%;
  }
</style>
