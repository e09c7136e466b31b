<script lang="ts">
  import { symmetrised } from '$lib/network/build';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import { spanningOf } from '../models/spanning';
  import ProblemView from '../parts/ProblemView.svelte';
  import Stepper from '../parts/Stepper.svelte';

  const props: FigureProps = $props();
  const network = $derived(symmetrised(problemOf(props).network));
  let { from, to } = $derived(problemOf(props));
  const slides = $derived(spanningOf({ network, from, to }));
</script>

<Stepper name={titled('The spanning tree', network)} {slides} caption={props.children}>
  {#snippet children(slide)}
    <ProblemView {network} picture={slide.picture} />
    <div class="controls" class:waiting={slide !== slides.at(-1)}>
      <VertexSelect label="From" names={network.labels} bind:vertex={from} />
      <VertexSelect label="To" names={network.labels} bind:vertex={to} />
    </div>
  {/snippet}
</Stepper>

<style>
  .controls {
    margin-top: 0.3rem;
  }
  .waiting {
    visibility: hidden;
  }
</style>
