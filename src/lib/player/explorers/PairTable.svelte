<script lang="ts">
  import { firstOf } from '$lib/network/first-of';
  import { capacityOf, type Arc, type Network } from '$lib/network/network';
  import { pairTable } from '$lib/solver/all-pairs';
  import { routesOver } from '$lib/solver/routes';
  import PairTableView from '$lib/views/PairTableView.svelte';

  interface Props {
    network: Network;
    chosen: Arc;
    /** How many routes a cell lists. */
    routeLimit: number;
    onpick: (pair: Arc) => void;
  }

  const { network, chosen, routeLimit, onpick }: Props = $props();
  const best = $derived(pairTable(network));
</script>

<PairTableView
  {best}
  routesOf={(pair) =>
    firstOf(routesOver(network, ...pair, capacityOf(best, ...pair) || Infinity), routeLimit)}
  {chosen}
  {onpick}
/>
