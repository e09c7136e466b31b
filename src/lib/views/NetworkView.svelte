<script lang="ts">
  import type { Arc, Network } from '$lib/network/network';
  import type { FullPlacement } from '$lib/network/placement';
  import type { Picture } from '$lib/replay/picture';
  import GraphView from './graph/GraphView.svelte';
  import Legend, { type LegendEntry } from './Legend.svelte';
  import MatrixView from './matrix/MatrixView.svelte';

  interface Props {
    network: Network;
    picture: Picture;
    legend?: LegendEntry[];
    placement?: FullPlacement;
    pointed?: number;
    onarc?: (arc: Arc) => void;
    onvertex?: (vertex: number) => void;
  }

  let {
    network,
    picture,
    legend,
    placement,
    pointed = $bindable(),
    onarc,
    onvertex
  }: Props = $props();
</script>

<div class="pair">
  <GraphView {network} {picture} bind:pointed {placement} {onarc} {onvertex} />
  <MatrixView {network} {picture} bind:pointed onpick={onarc} />
</div>
{#if legend}<Legend entries={legend} />{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    align-items: center;
    gap: 0.3rem 1rem;
  }
  /* One under the other, both must fit a phone's screen with the words about them. */
  @media (width < 40rem) {
    .pair {
      --view-height: 14rem;
      --wanted-cell-width: 2.5rem;
    }
  }
</style>
