<script lang="ts">
  // How the input was read: one line, and all of it if there is a doubt or on request.
  import { counted, grouped } from '$lib/messages/format';
  import type { Choice } from '$lib/network/input-error';
  import { countArcs } from '$lib/network/network';
  import type { ReadOptions } from '$lib/read/context';
  import { resetBy } from '$lib/ui/reset-by';
  import { isEditRemark } from '../document/actions';
  import type { DocumentEditor } from '../document/editor.svelte';
  import PreviewSettings from './PreviewSettings.svelte';
  import PreviewTable from './PreviewTable.svelte';
  import ReadingOptions from './ReadingOptions.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  const { fault, reading, options } = $derived(editor);
  const { id, notes, text, network, unread, isOwn } = $derived(editor.doc);
  const { preview, doubts, offers } = $derived(
    reading ?? { preview: undefined, doubts: [] as string[], offers: [] }
  );
  const current = $derived(unread === 'all' ? [] : notes);
  const warnings = $derived(current.filter((note) => isEditRemark(note) || doubts.includes(note)));
  const plain = $derived(current.filter((note) => !warnings.includes(note)));
  const isInDoubt = $derived(fault ? !!fault.choices.length : !!doubts.length);
  /** What the user chose, which holds until another network is opened. */
  let isWanted = $derived<boolean | undefined>(resetBy(id, undefined));
  const isOpen = $derived(isWanted ?? isInDoubt);
  const hasInput = $derived(!!text.trim() || !!editor.file);

  const arcs = $derived(countArcs(network));
  const summary = $derived.by(() => {
    const unit = network.unit ? `, in ${network.unit}` : '';
    const { shape = text ? 'matrix' : undefined, direction } = preview ?? {};
    const size = grouped(network.size);
    if (shape === 'matrix') {
      const way = options.reversed ? 'from column to row' : 'from row to column';
      return `A ${size} × ${size} matrix${unit}, ${options.undirected ? 'made two-way' : way}.`;
    }
    if (!shape) return `${size} vertices and ${counted(arcs, 'arc')}${unit}.`;
    if (direction === 'mixed') return `A list of one-way and two-way arcs${unit}.`;
    return `A list of ${counted(direction === 'two-way' ? arcs / 2 : arcs, `${direction} arc`)}${unit}.`;
  });

  function toggle(): void {
    isWanted = !isOpen;
    if (isWanted) editor.explain();
  }

  /** A choice that settles a doubt must not take its own controls away. */
  function choose(change: ReadOptions, kept?: ReadOptions): void {
    isWanted = true;
    editor.choose(change, kept);
  }

  const unbroken = (note: string): string => note.replace(/ ([→↔]) /g, '\u00a0$1\u00a0');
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
  </div>
{:else}
  {#each warnings as note, index (index)}
    <div class="notice" data-role="candidate" role="note">
      <div>{unbroken(note)}</div>
      {@render buttons(offers.filter((offer) => offer.note === note))}
    </div>
  {/each}
{/if}
{#if hasInput || (network.size > 1 && !unread)}
  <p class="muted">
    {#if !fault && unread !== 'all'}
      <span aria-live="polite">{summary}</span>
      {#if plain.length > 1}{counted(plain.length - 1, 'note')}.{/if}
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
    <ul class="notice" aria-label="How it was read">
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
