<script lang="ts">
  import type { Network } from '$lib/network/network';
  import { routeText } from '$lib/network/wording';

  const { network, route }: { network: Network; route: number[] } = $props();
  /** A longer route is folded, so that a page of them stays readable. */
  const LONGEST_OPEN = 40;
  let open = $state(false);
</script>

{#if route.length > LONGEST_OPEN}
  <details bind:open>
    <summary>
      {routeText(network, route.slice(0, 4))} … {routeText(network, route.slice(-4))}
    </summary>
    {#if open}{routeText(network, route)}{/if}
  </details>
{:else}
  <b>{routeText(network, route)}</b>
{/if}

<style>
  b,
  summary {
    color: var(--optimal);
    font-weight: 650;
  }
</style>
