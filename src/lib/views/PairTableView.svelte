<script lang="ts">
  import { capacityOf, type Arc, type Network } from '$lib/network/network';
  import { shortName } from '$lib/network/wording';
  import { cellAfterKey } from './grid-keys';

  interface Props {
    /** The greatest capacity of each pair. */
    best: Network;
    routesOf: (pair: Arc) => { items: number[][]; more: boolean };
    chosen: Arc;
    onpick: (pair: Arc) => void;
  }

  const { best, routesOf, chosen, onpick }: Props = $props();
  const { labels, size } = $derived(best);
  let table: HTMLTableElement;
  const joint = $derived(labels.every((label) => label.length === 1) ? '' : '–');

  function onkeydown(event: KeyboardEvent, pair: Arc): void {
    let next = cellAfterKey(event.key, pair, size);
    if (!next) return;
    if (next[0] === next[1]) next = cellAfterKey(event.key, next, size)!;
    event.preventDefault();
    table.rows[next[0] + 1].cells[next[1] + 1].querySelector('button')?.focus();
  }
</script>

<div class="scroller">
  <table
    bind:this={table}
    aria-label="Table 2: the greatest capacity and the optimal routes of each pair"
  >
    <thead>
      <tr>
        <th scope="col" class="muted">from \ to</th>
        {#each labels as label (label)}<th scope="col" title={label}>
            {shortName(label, 12)}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each labels as start, from (start)}
        <tr>
          <th scope="row" title={start}>{shortName(start, 12)}</th>
          {#each labels as target, to (target)}
            <td>
              {#if from !== to}
                {@const { items, more } = routesOf([from, to])}
                {@const isChosen = from === chosen[0] && to === chosen[1]}
                <button
                  aria-pressed={isChosen}
                  tabindex={isChosen || (chosen[0] === chosen[1] && !from) ? 0 : -1}
                  onclick={() => onpick([from, to])}
                  onkeydown={(event) => onkeydown(event, [from, to])}
                >
                  <span class="unseen">From {start} to {target}:</span>
                  <b>{capacityOf(best, from, to) || 'no route'}</b>
                  {#each items as route (route.join())}
                    <span>{route.map((vertex) => shortName(labels[vertex], 4)).join(joint)}</span>
                  {/each}
                  {#if more}<span>and more</span>{/if}
                </button>
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    position: relative;
    overflow-x: auto;
  }
  table {
    width: 100%;
    height: 1px;
    border-spacing: 2px;
    font-variant-numeric: tabular-nums;
  }
  th.muted {
    width: 1%;
    font-size: 0.75em;
    font-weight: 400;
  }
  td {
    height: 100%;
    padding: 0;
    border-radius: 6px;
    background: var(--well);
  }
  button {
    display: flex;
    flex-direction: column;
    align-items: center;
    width: 100%;
    height: 100%;
    padding: 0.25rem 0.15rem;
    border: 1px solid var(--rule);
    border-radius: 6px;
    background: var(--card);
    line-height: 1.25;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--ink);
  }
  [aria-pressed='true'] {
    border-color: var(--optimal);
    background: var(--optimal-tint);
    box-shadow: inset 0 0 0 1px var(--optimal);
  }
  span {
    color: var(--muted);
    font-size: 0.8em;
  }
</style>
