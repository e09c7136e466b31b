<script lang="ts">
  import { kruskalTimeline } from '$lib/algorithms/kruskal';
  import { symmetrised } from '$lib/network/build';
  import Replay from '$lib/player/Replay.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import { viewsOn } from '../parts/lesson-views.svelte';

  const props: FigureProps = $props();
  const network = $derived(symmetrised(problemOf(props).network));
  let { from, to } = $derived(problemOf(props));
  let step = $state(0);
  const timeline = $derived(kruskalTimeline({ network, from, to }));
  const name = $derived(titled('The spanning tree', network));
</script>

<Figure {name} bare caption={props.children}>
  <Replay {name} {timeline} views={viewsOn(network)} isFigure bind:step>
    <div class="controls" class:waiting={step < timeline.length}>
      <VertexSelect label="From" names={network.labels} bind:vertex={from} />
      <VertexSelect label="To" names={network.labels} bind:vertex={to} />
    </div>
  </Replay>
</Figure>

<style>
  .controls {
    margin-top: 0.3rem;
  }
  .waiting {
    visibility: hidden;
  }
</style>
