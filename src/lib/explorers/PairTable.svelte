<script lang="ts">
  import { arrowed } from '$lib/messages/format';
  import { textOf } from '$lib/messages/message';
  import { shortNames } from '$lib/network/names';
  import { capacityOf, type Arc, type Network } from '$lib/network/network';
  import { measured } from '$lib/network/number-style';
  import { pairTable } from '$lib/solver/all-pairs';
  import { paint } from '$lib/timeline/picture';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import { clipboardTable } from '$lib/write/solution/clipboard-table';
  import { say } from '$lib/write/solution/messages';
  import { routesOfPair } from '$lib/write/solution/pair-table';
  import PairTableFiles from './PairTableFiles.svelte';

  interface Props {
    network: Network;
    /** What has been closed or widened in it, in words. */
    condition?: string;
    chosen?: Arc;
    /** How many routes a cell lists. */
    routeLimit: number;
    onpick: (pair: Arc) => void;
  }

  const { network, condition, chosen, routeLimit, onpick }: Props = $props();
  const { labels } = $derived(network);
  const best = $derived(pairTable(network));
  const names = $derived(shortNames(labels, 4));
  let holder: HTMLElement;

  /** A selection across cells would bring short names and hidden words, so it brings the whole table, clean. */
  function oncopy(event: ClipboardEvent): void {
    const selection = getSelection();
    const cells = [...holder.querySelectorAll('td')].filter((cell) =>
      selection?.containsNode(cell, true)
    );
    if (cells.length < 2 || !holder.contains(selection!.getRangeAt(0).commonAncestorContainer))
      return;
    event.preventDefault();
    for (const [type, text] of Object.entries(clipboardTable(network, condition)))
      event.clipboardData!.setData(type, text);
  }
</script>

<svelte:document {oncopy} />

<div bind:this={holder}>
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
        {@const { items, more } = routesOfPair(network, [from, to], capacity, routeLimit)}
        <div class="pair">
          <span class="unseen">From {labels[from]} to {labels[to]}:</span>
          <b>{capacity ? measured(network, capacity) : textOf(say.noRoute())}</b>
          {#each items as route (route.join())}<span>
              {arrowed(route.map((vertex) => names[vertex]))}
            </span>{/each}
          {#if more}<span class="more">{textOf(say.andMore())}</span>{/if}
        </div>
      {/if}
    {/snippet}
  </MatrixView>
  <PairTableFiles {network} {condition} />
</div>

<style>
  .pair {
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
  .more {
    word-spacing: normal;
  }
</style>
