<script lang="ts" module>
  import { msg } from '$lib/messages/message';
  import { capacityOf, cellOf, type Arc, type Network } from '$lib/network/network';
  import type { Snippet } from 'svelte';

  /** What a cell holds in place of its number. With `fields`, column -1 is a row's heading. */
  export type CellContent = Snippet<[arc: Arc, tabindex: number]>;
</script>

<script lang="ts">
  import { shortNames } from '$lib/network/names';
  import { capacityText, exact } from '$lib/network/number-style';
  import { roleNames, roleOf, type Picture } from '$lib/timeline/picture';
  import { directionOf, isPress } from '$lib/ui/keys';
  import './matrix-cells.css';

  interface Props {
    network: Network;
    picture: Picture;
    /** The vertices of the rows and the columns that exist in the page. */
    rows: readonly number[];
    columns: readonly number[];
    /** How many letters a row's and a column's heading may have. */
    letters: [row: number, column: number];
    name: string;
    pointed?: number;
    onpick?: (arc: Arc) => void;
    entries?: readonly string[][];
    content?: CellContent;
    /** Whether the content takes the focus itself. */
    fields: boolean;
  }

  let {
    network,
    picture,
    rows,
    columns,
    letters,
    name,
    pointed = $bindable(),
    onpick,
    entries,
    content,
    fields
  }: Props = $props();
  let table: HTMLTableElement;
  let visited = $state.raw<Arc>([0, 1]);
  const [stopRow, stopColumn] = $derived(
    rows.includes(visited[0]) && (visited[1] < 0 || columns.includes(visited[1]))
      ? visited
      : [rows[0], columns[0]]
  );
  const tabindexOf = (row: number, column: number): number =>
    row === stopRow && column === stopColumn ? 0 : -1;

  const struck = $derived(new Set(picture.struck?.map((arc) => cellOf(network, arc))));
  const lit = $derived(
    new Set([pointed, ...(picture.lit ?? []).map((arc) => cellOf(network, arc))])
  );
  /** Looped over as plain values, so that a step wakes only the cells whose role it changes. */
  const roles = $derived(
    rows.map((row) =>
      columns.map((column) => {
        const cell = cellOf(network, [row, column]);
        const role =
          struck.has(cell) && !picture.arcs.has(cell)
            ? 'blocked'
            : roleOf(picture, cell, capacityOf(network, row, column));
        return role === 'plain' || role === 'exit' ? undefined : role;
      })
    )
  );
  /** Read apart from the picture for the same reason. */
  const { column: readColumn, row: readRow, reached, innerArcs } = $derived(picture);
  const names = $derived(letters.map((length) => shortNames(network.labels, length)));

  /** The row and the column of the cell that an event came from. */
  function arcOf({ target }: Event): Arc | undefined {
    const cell = (target as Element).closest<HTMLTableCellElement>('tbody :is(td, th)');
    return cell
      ? [
          rows[(cell.parentElement as HTMLTableRowElement).sectionRowIndex],
          columns[cell.cellIndex - 1] ?? -1
        ]
      : undefined;
  }

  function point(event: Event): void {
    const arc = arcOf(event);
    pointed = arc && arc[1] >= 0 ? cellOf(network, arc) : undefined;
    if (arc && event.type === 'focusin') visited = arc;
  }

  function pick(event: Event): void {
    const arc = arcOf(event);
    if (!onpick || !arc || arc[1] < 0) return;
    event.preventDefault();
    onpick(arc);
    // Still lit, the arc would hide what the pick has made of it.
    pointed = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const way = directionOf(event);
    const arc = arcOf(event);
    if (!way || !arc) return void (isPress(event) && pick(event));
    event.preventDefault();
    const next =
      table.tBodies[0].rows[rows.indexOf(arc[0]) + way[1]]?.cells[
        columns.indexOf(arc[1]) + 1 + way[0]
      ];
    (fields ? next?.querySelector('input') : next)?.focus();
  }

  const unrated = $derived(new Set(network.unrated?.map((arc) => cellOf(network, arc))));
</script>

{#snippet heading(vertex: number, scope: 'row' | 'col')}
  {@const label = network.labels[vertex]}
  {@const isReached = reached?.has(vertex)}
  {#if fields && scope === 'row'}
    <th {scope}>{@render content?.([vertex, -1], tabindexOf(vertex, -1))}</th>
  {:else}
    <th {scope} title={label} aria-label={isReached ? `${label}, reached` : label}>
      <span class:reached={isReached}>{names[scope === 'row' ? 0 : 1][vertex]}</span>
    </th>
  {/if}
{/snippet}

<table
  class="matrix-cells"
  bind:this={table}
  role={onpick || fields ? 'grid' : undefined}
  aria-label="{name}: each row is where an arc starts, each column where it ends"
  onpointerover={point}
  onpointerleave={() => (pointed = undefined)}
  onfocusin={point}
  onfocusout={() =>
    queueMicrotask(() => table?.contains(document.activeElement) || (pointed = undefined))}
  onclick={pick}
  {onkeydown}
>
  <thead>
    <tr>
      <th
        scope="col"
        class="corner"
        aria-label="From, down; to, across"
        title="From a row, to a column"
      >
        ↱
      </th>
      {#each columns as column (column)}{@render heading(column, 'col')}{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row, down (row)}
      <tr class:read={row === readRow} class:fenced={!!innerArcs && reached?.has(row)}>
        {@render heading(row, 'row')}
        {#each roles[down] as role, across (columns[across])}
          {@const column = columns[across]}
          {@const capacity = capacityOf(network, row, column)}
          {@const entry = entries?.[row][column]}
          {@const text = capacityText(network, capacity)}
          {@const allDigits = exact(capacity, network)}
          {@const isUnrated = unrated.has(cellOf(network, [row, column]))}
          <td
            data-role={role}
            class:read={column === readColumn}
            class:diagonal={row === column}
            class:lit={!fields && lit.has(cellOf(network, [row, column]))}
            title={content || text === allDigits ? undefined : allDigits}
            aria-label={content
              ? undefined
              : (entry ||
                  (capacity && allDigits) ||
                  (isUnrated ? msg`no capacity given` : msg`no arc`)) +
                (role ? `, ${roleNames[role]}` : '')}
            tabindex={fields ? undefined : tabindexOf(row, column)}
          >
            {#if content}{@render content(
                [row, column],
                tabindexOf(row, column)
              )}{:else if entries}{entry}{:else}{capacity
                ? text
                : row === column
                  ? ''
                  : isUnrated
                    ? '?'
                    : '·'}{/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
