<script lang="ts">
  import { capacityOf, verticesOf, type Arc, type Network } from '$lib/network/network';
  import { brief, shortName } from '$lib/network/wording';
  import { arcAt, cellOf, roleNames, type Picture } from '$lib/replay/picture';
  import { cellAfterKey } from './grid-keys';

  interface Props {
    network: Network;
    picture: Picture;
    /** The cell under the pointer or focus, shared with the other views. */
    pointed?: number;
    onpick?: (arc: Arc) => void;
    name?: string;
    /** For paper, where nobody can point at a rounded number or a shortened name. */
    exact?: boolean;
  }

  let {
    network,
    picture,
    pointed = $bindable(),
    onpick,
    name = 'Capacities',
    exact = false
  }: Props = $props();
  let table: HTMLTableElement;
  let visited = $state(1);
  const tabStop = $derived(Math.min(visited, network.size ** 2 - 1));

  /** Looped over as plain values, so that a step wakes only the cells whose role it changes. */
  const roles = $derived(
    verticesOf(network.size).map((row) =>
      verticesOf(network.size).map((column) => picture.arcs.get(cellOf(network, [row, column])))
    )
  );
  /** Read apart from the picture for the same reason. */
  const readColumn = $derived(picture.column);

  const letters = $derived(
    exact
      ? { row: Infinity, col: Math.floor(84 / network.size) }
      : { row: 8, col: network.size > 6 ? 3 : 5 }
  );

  function onkeydown(event: KeyboardEvent, cell: number): void {
    const next = cellAfterKey(event.key, arcAt(network, cell), network.size);
    if (next) table.querySelectorAll('td')[cellOf(network, next)].focus();
    else if (onpick && (event.key === 'Enter' || event.key === ' ')) onpick(arcAt(network, cell));
    else return;
    event.preventDefault();
  }
</script>

{#snippet heading(vertex: number, scope: 'row' | 'col')}
  {@const label = network.labels[vertex]}
  {@const reached = picture.reached?.has(vertex)}
  <th {scope} title={label} aria-label={reached ? `${label}, reached` : label}>
    <span class:reached>
      {shortName(label, letters[scope])}
    </span>
  </th>
{/snippet}

<div class="matrix" style:--lines={network.size + 1}>
  <table
    bind:this={table}
    role={onpick && 'grid'}
    aria-label="{name}: each row is where an arc starts, each column where it ends"
    onpointerleave={() => (pointed = undefined)}
  >
    <thead>
      <tr>
        <th scope="col" class="corner" aria-label="From, down; to, across">↱</th>
        {#each network.labels as label, column (label)}{@render heading(column, 'col')}{/each}
      </tr>
    </thead>
    <tbody>
      {#each network.labels as label, row (label)}
        <tr class:read={row === picture.row}>
          {@render heading(row, 'row')}
          {#each roles[row] as role, column (column)}
            {@const cell = row * network.size + column}
            {@const capacity = capacityOf(network, row, column)}
            <td
              data-role={role}
              class:read={column === readColumn}
              class:diagonal={row === column}
              class:lit={cell === pointed}
              title={brief(capacity) === String(capacity) ? undefined : String(capacity)}
              aria-label={(capacity || 'no arc') +
                (role && role !== 'plain' ? `, ${roleNames[role]}` : '')}
              tabindex={cell === tabStop ? 0 : -1}
              onpointerenter={() => (pointed = cell)}
              onfocus={() => (pointed = visited = cell)}
              onblur={() => (pointed = undefined)}
              onclick={() => onpick?.([row, column])}
              onkeydown={(event) => onkeydown(event, cell)}
            >
              {capacity ? (exact ? capacity : brief(capacity)) : row === column ? '' : '·'}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .matrix {
    --cell: clamp(
      24px,
      var(--view-height, 19rem) / var(--lines) - 3px,
      var(--view-height, 19rem) / 7
    );
    position: relative;
    max-width: 100%;
    overflow: auto;
    contain: content;
    padding: 2px;
  }
  table {
    margin: auto;
    border-spacing: 2px;
    font: calc(var(--cell) * 0.26 + 6px) / 1 var(--sans);
    font-variant-numeric: tabular-nums;
    text-align: center;
    white-space: nowrap;
    print-color-adjust: exact;
  }
  th,
  td {
    /* Columns narrow before the matrix starts to scroll. */
    width: var(--cell);
    min-width: 24px;
    height: var(--cell);
    padding: 0 2px;
    border-radius: 5px;
  }
  th span {
    display: inline-block;
    min-width: 1.65em;
    padding: 0.24em 0.15em;
    border: 1.5px solid transparent;
    border-radius: 1em;
  }
  th .reached {
    border-color: var(--reached);
    background: var(--reached-tint);
  }
  .corner {
    color: var(--muted);
    font-weight: 400;
  }
  td {
    color: var(--muted);
    box-shadow: inset 0 0 0 1px var(--faint);
    transition: background-color 0.25s;
  }
  [role='grid'] td {
    cursor: pointer;
  }
  .diagonal {
    background: var(--well);
    box-shadow: none;
  }
  td[data-role]:not([data-role='plain']) {
    background: var(--tint);
    color: var(--colour);
    font-weight: 700;
  }
  td[data-role='admitted'] {
    box-shadow: none;
  }
  td:is([data-role='fresh'], [data-role='live'], [data-role='optimal']) {
    box-shadow: inset 0 0 0 2px var(--colour);
  }
  td[data-role='candidate'] {
    outline: 2px dashed var(--colour);
    outline-offset: -2px;
  }
  td[data-role]:is([data-role='chosen'], [data-role='critical'], [data-role='picked']) {
    background: var(--colour);
    color: var(--card);
    box-shadow: none;
  }
  td[data-role='critical'] {
    text-decoration: underline;
  }
  td[data-role='blocked'] {
    text-decoration: line-through 2px;
  }
  tr.read {
    border-radius: 6px;
    outline: 2px solid var(--ink);
  }
  td.read {
    border-radius: 0;
    box-shadow:
      -2px 0 var(--ink),
      2px 0 var(--ink);
  }
  td.lit,
  td:focus-visible {
    outline: 2px solid var(--ink);
    outline-offset: 0;
  }
</style>
