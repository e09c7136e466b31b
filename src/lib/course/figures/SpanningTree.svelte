<script lang="ts">
  import { arcsOf, withCapacity, type Arc } from '$lib/network/network';
  import { routeCapacity } from '$lib/network/route';
  import { onTable1 } from '$lib/network/table1';
  import { routeText } from '$lib/network/wording';
  import { pictureOf, routeLayers } from '$lib/replay/picture';
  import { reach } from '$lib/solver/reach';
  import { maximumSpanningTree } from '$lib/solver/relatives';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import type { Snippet } from 'svelte';
  import { twoWayTable1 as network } from '../side-examples';

  const props: { from: number; to: number; children?: Snippet } = $props();
  let { from, to } = $derived(onTable1(props.from, props.to));

  const edges = maximumSpanningTree(network).flatMap(([i, j]): Arc[] => [
    [i, j],
    [j, i]
  ]);
  const tree = withCapacity(withCapacity(network, arcsOf(network), 0), edges, 1);
  const { route } = $derived(reach(tree, from, to, 1));
</script>

<Figure name="The maximum spanning tree" caption={props.children}>
  <div class="controls">
    <VertexSelect label="From" names={network.labels} bind:vertex={from} />
    <VertexSelect label="To" names={network.labels} bind:vertex={to} />
  </div>
  <NetworkView
    {network}
    picture={pictureOf(
      { network, from, to },
      ['admitted', edges],
      ...routeLayers(network, [route], 'optimal')
    )}
    legend={[
      ['admitted', 'the tree'],
      ['optimal', 'the route within it'],
      ['critical', 'critical arc']
    ]}
  />
  <Readout
    text={from === to
      ? 'Choose two different vertices.'
      : `The tree’s only route, ${routeText(network, route)}, carries ${routeCapacity(network, route)}. The method, free to use every bridge, finds p* = ${solve(network, from, to).capacity}.`}
  />
</Figure>
