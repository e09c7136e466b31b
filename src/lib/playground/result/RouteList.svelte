<script lang="ts">
  import { counted } from '$lib/messages/format';
  import type { Network } from '$lib/network/network';
  import { criticalArcs } from '$lib/network/route';
  import { routesText } from '$lib/network/wording';
  import Pager from '$lib/ui/Pager.svelte';
  import type { Listing } from '../jobs/listings';
  import RouteLine from './RouteLine.svelte';

  const {
    network,
    items: routes,
    more
  }: { network: Network } & Listing<ArrayLike<number>> = $props();
  const fewest = $derived(routes[0].length);
  const differ = $derived(routes.some((route) => route.length > fewest));
</script>

<p>
  There {routes.length > 1 ? 'are' : 'is'}
  {more ? 'more than ' : ''}{counted(routes.length, 'optimal route')}.
</p>
<Pager name="Optimal routes" items={routes}>
  {#snippet item(entry)}
    {@const route = Array.from(entry)}
    {@const critical = criticalArcs(network, route)}
    <RouteLine {network} {route} />
    <div class="muted">
      {counted(route.length - 1, 'arc')}{differ && route.length === fewest ? ' (fewest)' : ''} · critical:
      <span>
        {critical.length > 1 && critical.length === route.length - 1
          ? 'all'
          : routesText(network, critical, 3)}
      </span>
    </div>
  {/snippet}
</Pager>

<style>
  div {
    font-size: 0.9em;
  }
  span {
    color: var(--critical);
  }
</style>
