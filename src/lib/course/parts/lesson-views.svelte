<script lang="ts" module>
  import { ringOf } from '$lib/layout/ring';
  import { msg } from '$lib/messages/message';
  import { isMap, table1 } from '$lib/network/examples';
  import type { Network } from '$lib/network/network';
  import GraphView from '$lib/views/graph/GraphView.svelte';
  import MapView from '$lib/views/map/MapView.svelte';
  import { matrixView } from '$lib/views/standard-views.svelte';
  import type { View, ViewProps } from '$lib/views/view';

  /** The islands as a map, or else Table 1 as a graph whose vertices stay where they are. */
  export const placeView: View = { name: 'graph', title: msg`Graph`, draw: place };

  /** Table 1 has its matrix beside it, and the map has none. */
  export const viewsOn = (network: Network): View[] =>
    isMap(network) ? [placeView] : [placeView, matrixView];
</script>

{#snippet place(view: ViewProps)}
  {@const shared = {
    network: view.network,
    picture: view.frame.picture,
    onarc: view.onarc,
    onvertex: view.onvertex
  }}
  {#if isMap(view.network)}
    <MapView {...shared} bind:pointed={view.pointed} />
  {:else}
    <GraphView {...shared} placement={ringOf(table1)} bind:pointed={view.pointed} />
  {/if}
{/snippet}
