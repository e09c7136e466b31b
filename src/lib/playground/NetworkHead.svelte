<script lang="ts">
  import type { DocumentEditor } from './document-editor.svelte';
  import { library } from './keeping/library.svelte';
  import { nameOf } from './keeping/work';
  import { presetDocument, presets } from './presets';

  const { editor }: { editor: DocumentEditor } = $props();
  const id = $derived(library.idOf(editor.doc));
  const entry = $derived(library.entryOf(id));
  const name = $derived(entry?.isNamed ? entry.name : nameOf(editor.doc));

  function choose({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): void {
    editor.replace(presetDocument(presets.find(({ name }) => name === menu.value)!));
    menu.value = '';
  }
</script>

<header>
  <div class="awaited">
    <b title={name}>{name}</b>
    {#if entry}
      <small class:muted={!library.isUnsaved(id)}>
        {library.isUnsaved(id) ? 'Not saved' : 'Kept in My networks'}
      </small>
    {:else if editor.doc.network.size && !editor.doc.isOwn}
      <button onclick={() => editor.amend({ isOwn: true })}>Keep in My networks</button>
    {:else}
      <small class="muted">Kept as you work</small>
    {/if}
  </div>
  <select aria-label="Presets" value="" onchange={choose}>
    <option value="" disabled>Presets…</option>
    {#each presets as { name } (name)}<option>{name}</option>{/each}
  </select>
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding-bottom: 0.4rem;
    border-bottom: 1px solid var(--faint);
  }
  div {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    justify-items: start;
    line-height: 1.2;
  }
  b {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  small,
  button {
    padding: 0;
    font-size: 0.85rem;
    line-height: 1.5rem;
  }
  small:not(.muted) {
    color: var(--critical);
  }
  button {
    border: 0;
    background: none;
    color: var(--link);
    text-decoration: underline;
    cursor: pointer;
  }
  select {
    width: 6.2rem;
    padding-inline: 0.4rem;
  }
</style>
