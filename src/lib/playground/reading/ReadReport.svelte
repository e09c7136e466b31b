<script lang="ts">
  // How the input was read: one line, and all of it if there is a caution or on request.
  import { textOf, type Message, type Messages } from '$lib/messages/message';
  import type { Choice } from '$lib/network/input-error';
  import { countArcs } from '$lib/network/network';
  import type { Caution, Findings, ReadOptions } from '$lib/read/context';
  import { readError, readNote } from '$lib/read/messages';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import { tick } from 'svelte';
  import { isAbout } from '../document/document';
  import type { DocumentEditor } from '../document/editor.svelte';
  import { documentNote } from '../document/messages';
  import GridLink from './GridLink.svelte';
  import PreviewSettings from './PreviewSettings.svelte';
  import PreviewTable from './PreviewTable.svelte';
  import ReadingOptions from './ReadingOptions.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  const { fault, findings, options } = $derived(editor);
  const { id, notes, text, network, unread, isOwn } = $derived(editor.doc);
  const { preview, cautions = [] } = $derived<Partial<Findings>>(findings ?? {});

  /** A stored note is a copy of the reader's, so they are compared by value. */
  const cautionFor = (note: Message): Caution | undefined =>
    cautions.find((caution) => JSON.stringify(caution.note) === JSON.stringify(note));

  const current = $derived(unread === 'all' ? [] : notes);
  const warnings = $derived(current.filter((note) => isAbout('edit')(note) || cautionFor(note)));
  const plain = $derived(current.filter((note) => !warnings.includes(note)));
  const noteCount = $derived(plain.filter((note) => !isAbout('summary')(note)).length);
  const needsChecking = $derived(fault ? !!fault.choices.length : !!cautions.length);
  /** What the user chose, which holds until another network is opened. */
  const isWanted = keyedState<boolean | undefined>(() => id, undefined);
  const isOpen = $derived(isWanted.current ?? needsChecking);
  const hasInput = $derived(!!text.trim() || !!editor.file);

  const arcs = $derived(countArcs(network));
  const summary = $derived.by(() => {
    const { size, unit } = network;
    const { shape = text ? 'matrix' : undefined, direction } = preview ?? {};
    if (!shape) return documentNote.network({ size, arcs, unit });
    const { undirected, reversed } = options;
    if (shape === 'matrix') return documentNote.matrix({ size, unit, undirected, reversed });
    return documentNote.list({ arcs: direction === 'two-way' ? arcs / 2 : arcs, direction, unit });
  });

  let noteList: HTMLElement | undefined = $state();

  async function toggle(): Promise<void> {
    isWanted.current = !isOpen;
    if (!isWanted.current) return;
    editor.explain();
    // The editor scrolls on its own, and the notes that were asked for may lie below its edge.
    await tick();
    noteList?.scrollIntoView({ block: 'nearest' });
  }

  /** A choice that settles a caution must not take its own controls away. */
  function choose(change: ReadOptions, kept?: ReadOptions): void {
    isWanted.current = true;
    editor.choose(change, kept);
  }

  const speaksOfGrid = (messages: Messages): boolean =>
    [messages]
      .flat()
      .some((message: Message) =>
        readError.inFile.is(message)
          ? speaksOfGrid(message.values.fault)
          : readNote.mayBeGrid.is(message)
      );

  const unbroken = (note: Message): string => textOf(note).replace(/ ([→↔]) /g, '\u00a0$1\u00a0');
</script>

{#snippet buttons(choices: Choice<ReadOptions>[])}
  {#if choices.length}
    <div class="controls">
      {#each choices as { label, options }, index (index)}
        <button class="button" onclick={() => editor.choose(options)}>{textOf(label)}</button>
      {/each}
    </div>
  {/if}
{/snippet}

{#if fault}
  <div class="notice" data-role={fault.choices.length ? 'candidate' : 'critical'}>
    <div role="alert">{textOf(fault.message)}</div>
    {@render buttons(fault.choices)}
    {#if speaksOfGrid(fault.message)}<GridLink {editor} />{/if}
  </div>
{:else}
  {#each warnings as note, index (index)}
    <div class="notice" data-role="candidate" role="note">
      <div>{unbroken(note)}</div>
      {@render buttons(cautionFor(note)?.alternatives ?? [])}
      {#if speaksOfGrid(note)}<GridLink {editor} />{/if}
    </div>
  {/each}
{/if}
{#if hasInput || (network.size > 1 && !unread)}
  <p class="muted">
    {#if !fault && unread !== 'all'}
      <span aria-live="polite">{textOf(summary)}</span>
      {#if noteCount}{textOf(documentNote.noteCount(noteCount))}{/if}
      {#if !isOwn && text}Paste your own over it.{/if}
    {/if}
    {#if hasInput || plain.length}
      <button class="link" aria-expanded={isOpen} onclick={toggle}>
        {isOpen ? 'Hide' : fault ? 'Read it differently' : hasInput ? 'Change' : 'Show'}
      </button>
    {/if}
  </p>
{/if}
{#if isOpen}
  {#if preview}
    <section aria-labelledby="reading">
      <PreviewSettings {editor} {preview} onchoose={choose} />
      <h2 id="reading" class="eyebrow">How the first rows were read</h2>
      <PreviewTable {preview} {options} onchoose={choose} />
    </section>
  {/if}
  {#if !fault && plain.length}
    <ul class="notice" aria-label="How it was read" bind:this={noteList}>
      {#each plain as note, index (index)}<li>{unbroken(note)}</li>{/each}
    </ul>
  {/if}
  {#if hasInput}<ReadingOptions {editor} onchoose={choose} />{/if}
{/if}

<style>
  .notice,
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35rem;
  }
  .notice,
  p {
    font-size: 0.88rem;
    line-height: 1.3;
  }
  .controls {
    gap: 0.35rem;
  }
  p,
  h2,
  ul {
    margin: 0;
  }
  ul {
    list-style: none;
  }
</style>
