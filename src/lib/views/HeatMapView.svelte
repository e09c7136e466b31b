<script lang="ts">
  import type { Network } from '$lib/network/network';
  import type { ComponentProps, Snippet } from 'svelte';
  import HeatMap from './HeatMap.svelte';
  import Zoomable from './Zoomable.svelte';

  interface Props {
    name: string;
    network: Network;
    /** Vertices to put first; the others follow in their own order. */
    leading?: readonly number[];
    frame?: ComponentProps<typeof HeatMap>['frame'];
    children?: Snippet;
  }

  const { name, network, leading = [], frame, children }: Props = $props();
  const order = $derived(Int32Array.from(new Set([...leading, ...network.labels.keys()])));
  let pointed = $state('');

  /** The corner that holds the marks. It doubles in steps, so that the picture seldom jumps. */
  const span = $derived.by(() => {
    if (!leading.length || !frame?.reached.length) return 1;
    const marked = new Set([...frame.reached, ...frame.exits.flat(), ...frame.route]);
    const needed = order.findLastIndex((vertex) => marked.has(vertex)) + 2;
    return Math.min(1, 2 ** Math.ceil(Math.log2(Math.max(needed, 32))) / network.size);
  });
  const focus = $derived({ left: 0, top: 0, span });
</script>

<div class="heat-map">
  <Zoomable {name} {focus} maxZoom={Math.max(1, network.size / 6)}>
    {#snippet children(viewport)}
      <HeatMap {network} {order} {viewport} {frame} onpoint={(text) => (pointed = text)} />
    {/snippet}
  </Zoomable>
  <div class="controls below">
    {#if pointed}<span>{pointed}</span>{:else}{@render children?.()}{/if}
  </div>
</div>

<style>
  .below {
    height: 2.4rem;
    overflow: hidden;
    padding-left: 3px;
    font-size: 0.88em;
    line-height: 1.1;
  }
</style>
