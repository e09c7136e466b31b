<script lang="ts">
  import { runOf } from '$lib/algorithms/kotov/run';
  import { msg } from '$lib/messages/message';
  import { onTable1 } from '$lib/network/examples';
  import Replay from '$lib/player/Replay.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import { graphView, matrixView } from '$lib/views/standard-views.svelte';
  import type { Snippet } from 'svelte';
  import { replayOf } from '../models/replay';
  import FlowchartView from '../parts/FlowchartView.svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();

  const run = $derived(runOf(onTable1(from, to)));
  let step = $state(0);
</script>

{#snippet flowchart()}<FlowchartView step={run.steps[step - 1]} />{/snippet}

<Figure name="The flowchart" bare wide caption={children}>
  <div>
    <Replay
      {...replayOf(run)}
      name="The flowchart, run from {from} to {to}"
      views={[{ name: 'flowchart', title: msg`Flowchart`, draw: flowchart }, matrixView, graphView]}
      predictor={undefined}
      hasStages={false}
      isFigure
      bind:step
    />
  </div>
</Figure>

<style>
  div :global(.view-grid.as-figure.flanked) {
    --view-height: 19rem;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17.5rem, 100%), 1fr));
    align-items: center;
  }

  div :global(.view-grid.as-figure.flanked .beside) {
    --view-height: inherit;
  }

  @container player (width < 57rem) {
    div :global([data-panel='matrix']) {
      display: none;
    }
  }

  @container player (width < 36rem) {
    div :global(.view-grid.as-figure.flanked) {
      --view-height: 11.5rem;
    }
  }
</style>
