<script lang="ts">
  // The open network's name, which is the menu of examples, and its undo.
  import IconButton from '$lib/ui/IconButton.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import type { Snippet } from 'svelte';
  import { titleOf } from './document/document';
  import type { DocumentEditor } from './document/editor.svelte';
  import { library } from './keeping/library.svelte';
  import { presets, type Preset } from './presets';

  interface Props {
    editor: DocumentEditor;
    /** Whether the editor stands beside the picture, where there is room for that. */
    isBeside: boolean;
    onpreset: (preset: Preset) => void;
    /** What stands at the end of its line. */
    end: Snippet;
  }

  let { editor, isBeside = $bindable(), onpreset, end }: Props = $props();
  const id = $derived(library.idOf(editor.doc));
  const entry = $derived(library.entryOf(id));
  const name = $derived(entry?.isNamed ? entry.name : titleOf(editor.doc));
</script>

<header>
  <div class="name awaited" title={name}>
    <Menu {name} side="left">
      {#snippet children(close)}
        {#if entry}
          <p class="muted">{library.isUnsaved(id) ? 'Not saved' : 'Kept in My networks'}</p>
        {:else if editor.doc.network.size && !editor.doc.isOwn}
          <button
            class="button item"
            onclick={() => editor.do({ kind: 'set', fields: { isOwn: true } })}
          >
            Keep in My networks
          </button>
        {:else}
          <p class="muted">Kept as you work</p>
        {/if}
        <button class="button item wide" onclick={() => (close(), (isBeside = !isBeside))}>
          {isBeside ? 'Give the picture the whole width' : 'Put the editor beside the picture'}
        </button>
        <hr />
        <p class="eyebrow">Examples</p>
        {#each presets as preset (preset)}
          <button class="button item" onclick={() => (close(), onpreset(preset))}>
            {preset.name}
          </button>
          <small>{preset.lesson}</small>
        {/each}
      {/snippet}
    </Menu>
  </div>
  {#if editor.canUndo || editor.canRedo}
    <div class="steps screen-only">
      <IconButton
        icon="undo"
        label="Undo"
        spent={!editor.canUndo}
        onclick={() => editor.do({ kind: 'undo' })}
      />
      {#if editor.canRedo}<IconButton
          icon="redo"
          label="Redo"
          onclick={() => editor.do({ kind: 'redo' })}
        />{/if}
    </div>
  {/if}
  {@render end()}
</header>

<style>
  header {
    position: relative;
    display: flex;
    align-items: center;
    height: 2.25rem;
  }
  .name {
    flex: 1;
    min-width: 0;
  }
  .name :global(.menu > summary) {
    margin-left: -0.3rem;
    padding-inline: 0.3rem;
    background: none;
    font: 650 1.2rem/1.3 var(--serif);
  }
  /* Redo has its room before it comes, so that Undo stays under the pointer. */
  .steps {
    display: flex;
    width: 3.8rem;
  }
  .steps > :global(.quiet) {
    width: 1.9rem;
    min-height: 1.9rem;
    background: none;
    color: var(--muted);
  }
  @media (width < 62rem) {
    .wide {
      display: none;
    }
  }
</style>
