<script lang="ts">
  import { msg } from '$lib/messages/message';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import type { Snippet } from 'svelte';
  import { floodAt } from '../flood/crossing';
  import FloodView from '../flood/FloodView.svelte';
  import { HIGHEST, OPENING } from '../flood/landscape';
  import { scenario } from '../flood/scenario.svelte';
  import AmountSlider from '../parts/AmountSlider.svelte';

  const { children }: { children?: Snippet } = $props();
  let water = $state(OPENING.water);
  const flood = $derived(floodAt(scenario.crossing, water));
</script>

<Figure name="A rising flood" caption={children}>
  <div class="water">
    <AmountSlider
      name="Water"
      unit={[msg`m`, msg`metres`]}
      least={0}
      most={HIGHEST}
      bind:amount={water}
    />
  </div>
  <div class="picture"><FloodView {flood} still="rising" /></div>
  <Readout message={flood.narration} />
  <div class="controls screen-only">
    <button class="button" onclick={() => (water = Math.floor(scenario.crossing.capacity))}>
      Show the answer
    </button>
    <button class="button quiet" onclick={() => scenario.drawAnother()}>Another landscape</button>
    {#if !scenario.isAsOpened}
      <button class="button quiet" onclick={() => scenario.reset()}>Back to the first</button>
    {/if}
  </div>
</Figure>

<style>
  .water {
    --slider: var(--admitted);
    margin-block: -0.5rem -0.6rem;
  }
  /* A finger on the slider must not hide the picture. */
  @media (width < 40rem) {
    .picture {
      order: -1;
    }
  }
  .controls {
    gap: 0.2rem;
    font-size: clamp(0.82rem, 2.4vw, 1rem);
  }
  .quiet {
    padding-inline: 0.45rem;
  }
</style>
