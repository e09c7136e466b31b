<script lang="ts">
  import { decimal, withPoint } from '$lib/messages/format';
  import { textOf } from '$lib/messages/message';
  import { ratingsOf } from '$lib/network/edits';
  import { shortNames } from '$lib/network/names';
  import { arcAt, BY_HAND_SIZE, someCapacities, type Arc } from '$lib/network/network';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import { directionOf } from '$lib/ui/keys';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import { tick, untrack } from 'svelte';
  import { LARGEST_AS_TEXT } from './document/document';
  import type { DocumentEditor } from './document/editor.svelte';
  import { renameVertex, writeCells } from './document/edits';
  import { documentNote } from './document/messages';

  interface Props {
    editor: DocumentEditor;
    /** The row in use. */
    vertex: number;
    /** Whether the first cell is to take the focus once it is there. */
    isNew: boolean;
  }

  let { editor, vertex = $bindable(), isNew = $bindable() }: Props = $props();

  const { network } = $derived(editor.doc);
  const { size, labels } = $derived(network);
  const longest = $derived(
    someCapacities(network, 20_000).reduce((most, entry) => Math.max(most, `${entry}`.length), 0)
  );
  const ratingOf = $derived(ratingsOf(network));
  let grid: HTMLDivElement;
  /** The cell in use; column -1 holds the names. */
  let active = $state.raw<Arc>([0, 0]);
  /** What is being typed, or was refused, by cell. It stays until the cell is mended. */
  let drafts: Record<string, string> = $state({});
  const id = $derived(editor.doc.id);
  /** The row whose diagonal was typed in. Whoever skips the diagonal has put all that follows one cell early. */
  const strayIn = keyedState<string | undefined>(() => id, undefined);

  /** Brings a cell into the window of a large matrix, and the keyboard to it. */
  async function goTo(cell: Arc): Promise<void> {
    active = cell;
    await tick();
    grid?.querySelector<HTMLElement>(`[data-cell="${cell}"]`)?.focus();
  }

  /** The next cell in reading order, or the next name. Nothing past the first and the last. */
  function cellAfter([row, column]: Arc, way: number): Arc | undefined {
    if (column < 0) return labels[row + way] === undefined ? undefined : [row + way, -1];
    const next = row * size + column + way;
    return next >= 0 && next < size * size ? arcAt(network, next) : undefined;
  }

  function takeFocus(input: HTMLElement): void {
    input.focus();
    isNew = false;
  }

  const valueAt = ([row, column]: Arc): string =>
    column < 0 ? labels[row] : decimal((ratingOf([row, column]) ?? '?') || '');

  $effect(() => {
    if (!network || editor.fault) return;
    untrack(() => {
      for (const key of Object.keys(drafts))
        if (key !== `${active}` || !grid.contains(document.activeElement)) delete drafts[key];
    });
  });

  /** Whether each keystroke in a cell is an edit, or only leaving it is. */
  const isLive = ([, column]: Arc): boolean => size <= BY_HAND_SIZE && column >= 0;

  function commit(cell: Arc, text: string): Promise<boolean> {
    drafts[`${cell}`] = text;
    return editor.editOrFault(
      cell[1] < 0 ? renameVertex(cell[0], text) : writeCells(cell, [[withPoint(text)]]),
      `${cell}`
    );
  }

  async function finish(cell: Arc): Promise<void> {
    const draft = drafts[`${cell}`];
    if (draft === undefined) return;
    const isMade = (isLive(cell) && !editor.fault) || (await commit(cell, draft));
    if (isMade && drafts[`${cell}`] === draft) delete drafts[`${cell}`];
  }

  /** The diagonal is not truly read-only, since a phone would put its keyboard away there. */
  function oninput(input: HTMLInputElement, cell: Arc): void {
    if (cell[0] === cell[1]) {
      if (/[1-9]/.test(input.value)) strayIn.current = labels[cell[0]];
      input.value = '';
    } else if (isLive(cell)) commit(cell, input.value);
    else drafts[`${cell}`] = input.value;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }, cell: Arc): void {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    if (event.key === 'Escape' || ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key))) {
      delete drafts[`${cell}`];
      editor.fault = undefined;
    }
    // Left and right move the caret first, and the cell once the caret is at an edge.
    const across = directionOf(event)?.[0] ?? 0;
    if ((across < 0 && selectionStart) || (across > 0 && selectionEnd !== value.length))
      event.stopPropagation();
    // In a large matrix, Tab would never come to the end.
    const goesOn =
      event.key === 'Enter' || (event.key === 'Tab' && size <= LARGEST_AS_TEXT && cell[1] >= 0);
    const next = goesOn && cellAfter(cell, event.shiftKey ? -1 : 1);
    if (next) {
      event.preventDefault();
      goTo(next);
    } else if (event.key === 'Enter') finish(cell);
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
    editor.editOrFault(writeCells(cell, block));
  }
</script>

{#snippet content(cell: Arc, tabindex: number)}
  {@const short = cell[1] < 0 && !(`${cell}` in drafts) && shortNames(labels, 8)[cell[0]]}
  <input
    aria-label={cell[1] < 0
      ? `Name of vertex ${cell[0] + 1}`
      : `From ${labels[cell[0]]} to ${labels[cell[1]]}`}
    aria-invalid={!!editor.fault && `${cell}` in drafts}
    inputmode={cell[1] < 0 ? 'text' : 'decimal'}
    autocomplete="off"
    enterkeyhint="next"
    data-cell={`${cell}`}
    {tabindex}
    {@attach isNew && `${cell}` === '0,0' && takeFocus}
    aria-readonly={cell[0] === cell[1]}
    value={drafts[`${cell}`] ?? valueAt(cell)}
    onfocus={({ currentTarget }) => {
      [active, vertex] = [cell, cell[0]];
      currentTarget.select();
    }}
    oninput={({ currentTarget }) => oninput(currentTarget, cell)}
    onblur={({ currentTarget }) => {
      const left = currentTarget.dataset.cell!.split(',').map(Number) as Arc;
      queueMicrotask(() => finish(left));
    }}
    onkeydown={(event) => onkeydown(event, cell)}
    onpaste={(event) => onpaste(event, cell)}
  />
  <!-- Left to itself, the field would cut two names to the same beginning. -->
  {#if short && short !== labels[cell[0]]}<b aria-hidden="true">{short}</b>{/if}
{/snippet}

<div bind:this={grid} style:--view-height="{Math.min((size + 1) * 32 + 6, 13 * 32 + 6)}px">
  <MatrixView
    name="Edit the matrix"
    {network}
    picture={{ arcs: new Map(), focus: [active[0], Math.max(active[1], 0)] }}
    fieldWidth={Math.min(Math.max(33, longest * 7.5 + 12), 150)}
    {content}
  />
</div>
{#if strayIn.current !== undefined}
  <p class="notice" role="alert" data-role="candidate">
    {textOf(documentNote.onDiagonal(strayIn.current))}
    <button class="link" onclick={() => (strayIn.current = undefined)}>OK</button>
  </p>
{/if}

<style>
  p {
    margin: 0.2rem 0 0;
    font-size: 0.88rem;
    line-height: 1.3;
  }
  input {
    display: block;
    width: 100%;
    height: 28px;
    padding: 0 1px;
    border: 0;
    background: none;
    color: var(--ink);
    font-size: 0.92rem;
    outline-offset: -1px;
    text-align: center;
    text-overflow: ellipsis;
  }
  b {
    position: absolute;
    inset: 0;
    align-content: center;
    background: var(--card);
    pointer-events: none;
  }
  input:focus + b {
    display: none;
  }
  [aria-invalid='true'] {
    background: var(--critical-tint);
    text-decoration: underline wavy var(--critical);
  }
</style>
