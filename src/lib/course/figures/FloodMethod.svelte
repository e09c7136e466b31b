<script lang="ts">
  import { msg } from '$lib/messages/message';
  import Replay from '$lib/player/Replay.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import { scaleView } from '$lib/views/standard-views.svelte';
  import type { ViewProps } from '$lib/views/view';
  import type { Snippet } from 'svelte';
  import { floodTimeline, type FloodFrame } from '../flood/crossing';
  import FloodView from '../flood/FloodView.svelte';
  import { scenario } from '../flood/scenario.svelte';

  const { children }: { children?: Snippet } = $props();

  const name = msg`The method in the flood`;
  const step = keyedState(() => scenario.crossing, 0);
</script>

{#snippet land({ frame }: ViewProps<FloodFrame>)}<FloodView
    flood={frame.flood}
    still="falling"
  />{/snippet}

<Figure {name} bare caption={children}>
  <div>
    <Replay
      {name}
      timeline={floodTimeline(scenario.crossing)}
      views={[
        { name: 'flood', title: msg`Flood`, draw: land },
        { ...scaleView, title: msg`Levels`, shape: 'band' }
      ]}
      isFigure
      bind:step={step.current}
    />
  </div>
</Figure>

<style>
  div :global(.view-grid.as-figure) {
    --view-height: clamp(15rem, min(76vw, 100svh - 19.5rem), 27rem);
  }

  div :global(:fullscreen .view-grid.as-figure) {
    --view-height: 62vh;
  }
</style>
