<script lang="ts">
  import { capacityOf, someCapacities, type Arc } from '$lib/network/network';
  import { shortName } from '$lib/network/wording';
  import { DETAILED_SIZE } from '$lib/replay/run';
  import { cellAfterKey } from '$lib/views/grid-keys';
  import { tick } from 'svelte';
  import type { DocumentEditor } from './document-editor.svelte';
  import { renameVertex, writeCells } from './edits';

  let { editor, vertex = $bindable() }: { editor: DocumentEditor; vertex: number } = $props();

  const [LABEL, HEIGHT, SPARE] = [72, 32, 2];
  const { network } = $derived(editor.doc);
  const { size, labels } = $derived(network);
  const longest = $derived(
    someCapacities(network, 20_000).reduce((most, entry) => Math.max(most, `${entry}`.length), 0)
  );
  const width = $derived(Math.min(Math.max(46, longest * 7.5 + 12), 150));
  let scroller: HTMLDivElement;
  let [scrollTop, scrollLeft, viewWidth] = $state([0, 0, 400]);
  /** The cell in use; column -1 holds the names. */
  let active = $state.raw<Arc>([0, 1]);
  /** What is being typed, or was refused, by cell. It stays until the cell is mended. */
  let drafts: Record<string, string> = $state({});

  /** Only the rows and columns in view exist in the page. */
  const inView = (scrolled: number, cell: number, view: number): number[] => {
    const count = Math.min(
      size,
      Math.ceil(view / cell) + 2 * SPARE + (size <= DETAILED_SIZE ? size : 0)
    );
    const first = Math.min(Math.max(0, Math.floor(scrolled / cell) - SPARE), size - count);
    return Array.from({ length: count }, (_, i) => first + i);
  };
  const rows = $derived(inView(scrollTop, HEIGHT, 330));
  const columns = $derived(inView(scrollLeft, width, viewWidth));
  const tabStop = $derived(
    rows.includes(active[0]) && (active[1] < 0 || columns.includes(active[1]))
      ? `${active}`
      : `${rows[0]},-1`
  );
  const valueAt = ([row, column]: Arc): string =>
    column < 0 ? labels[row] : `${capacityOf(network, row, column) || ''}`;

  $effect(() => {
    if (!editor.fault)
      for (const key of Object.keys(drafts))
        if (key !== `${active}` || !scroller.contains(document.activeElement)) delete drafts[key];
  });

  /** Whether each keystroke in a cell is an edit, or only leaving it is. */
  const isLive = ([, column]: Arc): boolean => size <= DETAILED_SIZE && column >= 0;

  function commit(cell: Arc, text: string): boolean {
    drafts[`${cell}`] = text;
    return editor.edit(
      cell[1] < 0 ? renameVertex(cell[0], text) : writeCells(cell, [[text]]),
      `${cell}`
    );
  }

  function finish(cell: Arc): void {
    const draft = drafts[`${cell}`];
    if (draft !== undefined && ((isLive(cell) && !editor.fault) || commit(cell, draft)))
      delete drafts[`${cell}`];
  }

  async function onkeydown(
    event: KeyboardEvent & { currentTarget: HTMLInputElement },
    cell: Arc
  ): Promise<void> {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    if (event.key === 'Escape' || ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key))) {
      delete drafts[`${cell}`];
      editor.fault = undefined;
    }
    // Left and right move the caret first, and the cell once the caret is at an edge.
    if (
      (event.key === 'ArrowLeft' && selectionStart) ||
      (event.key === 'ArrowRight' && selectionEnd !== value.length)
    )
      return;
    const moved = cellAfterKey(
      event.key === 'Enter' ? 'ArrowDown' : event.key,
      [cell[0], cell[1] + 1],
      size + 1
    );
    if (!moved) return;
    event.preventDefault();
    finish(cell);
    const [row, column] = [Math.min(moved[0], size - 1), moved[1] - 1];
    scroller.querySelector<HTMLInputElement>(`[data-cell="${row},${column}"]`)?.focus();
    await tick();
    [scrollTop, scrollLeft] = [scroller.scrollTop, scroller.scrollLeft];
  }

  function onpaste(event: ClipboardEvent, cell: Arc): void {
    const text = (event.clipboardData?.getData('text') ?? '').replace(/\r?\n$/, '');
    if (cell[1] < 0 || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    const separator = ['\t', ';', ','].find((mark) => text.includes(mark));
    const isOneColumn = separator === ',' && !/,.*,/.test(text);
    const block = text
      .split(/\r?\n/)
      .map((line) => (separator && !isOneColumn ? line.split(separator) : line.trim().split(/ +/)));
    delete drafts[`${cell}`];
    editor.edit(writeCells(cell, block));
  }
</script>

{#snippet field(cell: Arc, name: string)}
  <input
    data-cell={cell}
    aria-label={name}
    aria-invalid={!!editor.fault && `${cell}` in drafts}
    inputmode={cell[1] < 0 ? 'text' : 'decimal'}
    autocomplete="off"
    tabindex={`${cell}` === tabStop ? 0 : -1}
    readonly={cell[0] === cell[1]}
    value={drafts[`${cell}`] ?? valueAt(cell)}
    onfocus={({ currentTarget }) => {
      [active, vertex] = [cell, cell[0]];
      currentTarget.select();
    }}
    oninput={({ currentTarget: { value } }) =>
      isLive(cell) ? commit(cell, value) : (drafts[`${cell}`] = value)}
    onblur={() => queueMicrotask(() => finish(cell))}
    onkeydown={(event) => onkeydown(event, cell)}
    onpaste={(event) => onpaste(event, cell)}
  />
{/snippet}

<div
  class="scroller"
  bind:this={scroller}
  bind:clientWidth={viewWidth}
  style:scroll-padding="{HEIGHT}px 0 0 {LABEL}px"
  onscroll={() => ([scrollTop, scrollLeft] = [scroller.scrollTop, scroller.scrollLeft])}
>
  <div
    style:width="{LABEL + size * width}px"
    style:height="{(size + 1) * HEIGHT}px"
    style:padding="{rows[0] * HEIGHT}px 0 0 {columns[0] * width}px"
  >
    <table
      role="grid"
      aria-label="Edit the matrix"
      aria-rowcount={size + 1}
      aria-colcount={size + 1}
      style:width="{LABEL + columns.length * width}px"
      style:--height="{HEIGHT}px"
    >
      <thead>
        <tr aria-rowindex="1">
          <th scope="col" class="corner" style:width="{LABEL}px">from \ to</th>
          {#each columns as column (column)}
            <th scope="col" aria-colindex={column + 2} title={labels[column]}>
              {shortName(labels[column], Math.floor(width / 7.5))}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row (row)}
          <tr aria-rowindex={row + 2}>
            <th scope="row">{@render field([row, -1], `Name of vertex ${row + 1}`)}</th>
            {#each columns as column (column)}
              <td aria-colindex={column + 2}>
                {@render field([row, column], `From ${labels[row]} to ${labels[column]}`)}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<style>
  .scroller {
    max-height: 330px;
    overflow: auto;
    overflow-anchor: none;
  }
  table {
    border-spacing: 0;
    font-size: 0.92rem;
    table-layout: fixed;
  }
  th,
  td {
    height: var(--height);
    padding: 0;
    overflow: hidden;
    border: solid var(--rule);
    border-width: 0 1px 1px 0;
    white-space: nowrap;
  }
  th {
    position: sticky;
    background: var(--well);
    font-weight: 600;
  }
  thead th {
    z-index: 1;
    top: 0;
  }
  tr > :first-child {
    left: 0;
  }
  .corner {
    z-index: 2;
    color: var(--muted);
    font-size: 0.85em;
    font-weight: 400;
  }
  input {
    display: block;
    width: 100%;
    height: calc(var(--height) - 1px);
    padding: 0 2px;
    border: 0;
    background: none;
    outline-offset: -2px;
    text-align: center;
    text-overflow: ellipsis;
  }
  input:read-only {
    background: var(--well);
  }
  [aria-invalid='true'] {
    background: var(--critical-tint);
    text-decoration: underline wavy var(--critical);
  }
</style>
