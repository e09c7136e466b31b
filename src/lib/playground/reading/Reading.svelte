<script lang="ts">
  import type { Choice } from '$lib/network/input-error';
  import type { ReadOptions } from '$lib/read/reading';
  import { isEditRemark } from '../after-edit';
  import type { DocumentEditor } from '../document-editor.svelte';
  import PreviewSettings from './PreviewSettings.svelte';
  import PreviewTable from './PreviewTable.svelte';
  import ReadingOptions from './ReadingOptions.svelte';
  import UnratedForm from './UnratedForm.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  const { fault, reading } = $derived(editor);
  const { notes, text, network } = $derived(editor.doc);
  const offersFor = (note: string): Choice<ReadOptions>[] =>
    reading?.offers.filter((offer) => offer.note === note) ?? [];
  /** The note on arcs with no capacity comes right after the summary. */
  const isOnUnrated = (index: number): boolean => index === 1 && !!network.unrated && !!reading;
  const asksForAction = (index: number): boolean =>
    isOnUnrated(index) || isEditRemark(notes[index]) || !!reading?.doubts.includes(notes[index]);
  const unbroken = (note: string): string => note.replace(/ ([→↔]) /g, '\u00a0$1\u00a0');
  const plain = $derived(notes.filter((_, index) => !asksForAction(index)));
</script>

{#snippet buttons(choices: Choice<ReadOptions>[])}
  {#if choices.length}
    <div class="controls">
      {#each choices as { label, options }, index (index)}
        <button class="button" onclick={() => editor.choose(options)}>{label}</button>
      {/each}
    </div>
  {/if}
{/snippet}

{#if fault}
  <div class="notice" data-role={fault.choices.length ? 'candidate' : 'critical'}>
    <div role="alert">{fault.message}</div>
    {@render buttons(fault.choices)}
    {#if network.size}<div class="muted">The last good network is still in use.</div>{/if}
  </div>
{:else}
  {#each notes as note, index (index)}
    {#if asksForAction(index)}
      <div class="notice" data-role="candidate" role="note">
        <div>{unbroken(note)}</div>
        {#if isOnUnrated(index)}<UnratedForm {editor} />{/if}
        {@render buttons(offersFor(note))}
      </div>
    {/if}
  {/each}
{/if}
{#if reading?.preview}
  <section aria-labelledby="reading">
    <h2 id="reading" class="eyebrow">How the first rows were read</h2>
    <PreviewTable
      preview={reading.preview}
      options={editor.options}
      onchoose={(options) => editor.choose(options)}
    />
    <PreviewSettings {editor} preview={reading.preview} />
  </section>
{/if}
{#if !fault && plain.length}
  <ul class="notice" aria-label="How it was read" aria-live="polite">
    {#each plain as note, index (index)}<li>{unbroken(note)}</li>{/each}
  </ul>
{/if}
{#if text || editor.file}<ReadingOptions {editor} />{/if}

<style>
  .notice,
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35rem;
  }
  .notice {
    font-size: 0.9rem;
    line-height: 1.3;
  }
  .controls {
    gap: 0.35rem;
  }
  h2 {
    margin: 0.2rem 0 -0.15rem;
  }
  ul {
    margin: 0;
    list-style: none;
  }
  li:first-child {
    font-weight: 600;
  }
</style>
