<script lang="ts">
  import { arrowed } from '$lib/messages/format';
  import { firstOf } from '$lib/network/first-of';
  import { shortNames } from '$lib/network/names';
  import { capacityOf, type Arc, type Network } from '$lib/network/network';
  import { measured } from '$lib/network/number-style';
  import { usableFrom } from '$lib/network/zones';
  import { pairTable } from '$lib/solver/all-pairs';
  import { routesOver } from '$lib/solver/routes';
  import { paint } from '$lib/timeline/picture';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';

  interface Props {
    network: Network;
    chosen?: Arc;
    /** How many routes a cell lists. */
    routeLimit: number;
    onpick: (pair: Arc) => void;
  }

  const { network, chosen, routeLimit, onpick }: Props = $props();
  const { labels } = $derived(network);
  const best = $derived(pairTable(network));
  const names = $derived(shortNames(labels, 4));
</script>

<p class="muted">
  Each entry gives the greatest capacity from its row to its column, and under it the optimal
  routes.
</p>
<MatrixView
  name="Table 2, the greatest capacity and the optimal routes of each pair"
  network={best}
  picture={{ arcs: paint(best, ['fresh', chosen ? [chosen] : []]) }}
  onpick={(pair) => pair[0] !== pair[1] && onpick(pair)}
>
  {#snippet content([from, to])}
    {#if from !== to}
      {@const capacity = capacityOf(best, from, to)}
      {@const { items, more } = firstOf(
        routesOver(usableFrom(network, from), from, to, capacity || Infinity),
        routeLimit
      )}
      <div>
        <span class="unseen">From {labels[from]} to {labels[to]}:</span>
        <b>{capacity ? measured(network, capacity) : 'no route'}</b>
        {#each items as route (route.join())}<span>
            {arrowed(route.map((vertex) => names[vertex]))}
          </span>{/each}
        {#if more}<span>and more</span>{/if}
      </div>
    {/if}
  {/snippet}
</MatrixView>

<style>
  div {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.25rem;
    padding: 0.25rem 0.1rem;
    color: var(--ink);
    line-height: 1.25;
  }
  p {
    margin: 0 0 0.4rem;
    font-size: 0.9rem;
  }
  b {
    font-size: 1rem;
  }
  span {
    color: var(--muted);
    font-size: clamp(0.7rem, 1.6cqw, 0.85rem);
    font-weight: 400;
    line-height: 1.05;
    white-space: normal;
    word-spacing: -0.2em;
  }
</style>
