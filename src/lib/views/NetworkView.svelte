<script lang="ts">
  import type { Arc, Network } from '$lib/network/network';
  import type { Point } from '$lib/network/placement';
  import type { Picture } from '$lib/replay/picture';
  import GraphView from './GraphView.svelte';
  import Legend, { type LegendEntry } from './Legend.svelte';
  import MatrixView from './MatrixView.svelte';

  interface Props {
    network: Network;
    picture: Picture;
    legend?: LegendEntry[];
    positions?: readonly (Point | undefined)[];
    onarc?: (arc: Arc) => void;
    onvertex?: (vertex: number) => void;
  }

  const { network, picture, legend, positions, onarc, onvertex }: Props = $props();
  let pointed = $state<number>();
</script>

<div class="pair">
  <MatrixView {network} {picture} bind:pointed onpick={onarc} />
  <GraphView {network} {picture} bind:pointed {positions} {onarc} {onvertex} />
</div>
{#if legend}<Legend entries={legend} />{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    align-items: center;
    gap: 0.75rem 1rem;
  }
</style>
