<script lang="ts">
  import { capacityOf, type Network } from '$lib/network/network';
  import { grouped, measured, routeText } from '$lib/network/wording';
  import type { Effect } from '$lib/solver/sensitivity';
  import Pager from '$lib/ui/Pager.svelte';

  interface Props {
    network: Network;
    change: 'widen' | 'lose';
    items: Effect[];
    more?: boolean;
  }

  const { network, change, items, more = false }: Props = $props();

  function consequence({ capacity }: Effect): string {
    if (change === 'lose')
      return capacity
        ? `without it, p* falls to ${measured(network, capacity)}`
        : 'without it, no route is left';
    return capacity === Infinity
      ? 'raises p* as far as you widen it'
      : `can raise p* to ${measured(network, capacity)}`;
  }
</script>

{#if items.length}
  {#if more}<p class="muted">There are more than {grouped(items.length)} such arcs.</p>{/if}
  <Pager name={change === 'widen' ? 'Arcs to widen' : 'Arcs not to lose'} {items}>
    {#snippet item(effect)}
      <b>{routeText(network, effect.arc)}</b> (now {measured(
        network,
        capacityOf(network, ...effect.arc)
      )}): {consequence(effect)}
    {/snippet}
  </Pager>
{:else}
  <p class="muted">
    {change === 'widen'
      ? 'None: at least two arcs would have to be widened, or a new one built.'
      : 'None: each arc can be avoided at the same capacity.'}
  </p>
{/if}
