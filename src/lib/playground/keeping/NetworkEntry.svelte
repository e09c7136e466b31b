<script lang="ts">
  import { counted, dated } from '$lib/messages/format';
  import { cleanLabel } from '$lib/network/names';
  import { tick } from 'svelte';
  import type { LibraryManager } from './library-manager.svelte';
  import { library } from './library.svelte';
  import type { Entry } from './saved-network';

  const { entry, manager, isOpen }: { entry: Entry; manager: LibraryManager; isOpen: boolean } =
    $props();
  let typed = $state<string>();
  let renamer: HTMLButtonElement;

  function finish(): void {
    if (typed !== undefined) manager.rename(entry, cleanLabel(typed));
    typed = undefined;
  }

  async function onkeydown(event: KeyboardEvent): Promise<void> {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Escape') typed = undefined;
    renamer.focus();
  }

  const select = (box: HTMLInputElement): void =>
    void tick().then(() => {
      box.focus();
      box.select();
    });
</script>

<li aria-current={isOpen || undefined}>
  {#if typed === undefined}
    <button class="open" onclick={() => manager.open(entry)}>
      <b>{entry.name}</b>
      <small class="muted">
        {#if entry.vertices}
          {counted(entry.vertices, 'vertex', 'vertices')}, {counted(entry.arcs, 'arc')} ·
        {/if}
        {entry.savedAt ? dated(entry.savedAt) : 'date unknown'}{isOpen ? ' · open now' : ''}
        {#if library.isUnsaved(entry.id)}<em>· not stored</em>{/if}
        {#if library.damaged.has(entry.id)}<em>· damaged</em>{/if}
      </small>
    </button>
  {:else}
    <input
      type="text"
      aria-label="New name for {entry.name}"
      maxlength="120"
      bind:value={typed}
      {@attach select}
      onblur={finish}
      {onkeydown}
    />
  {/if}
  <div role="group" aria-label={entry.name}>
    <button class="button quiet" bind:this={renamer} onclick={() => (typed = entry.name)}>
      Rename
    </button>
    <button class="button quiet" onclick={() => manager.duplicate(entry)}> Duplicate </button>
    <button class="button quiet" onclick={() => manager.delete(entry)}> Delete </button>
  </div>
</li>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    min-height: 3.5rem;
    border-top: 1px solid var(--faint);
  }
  .open,
  input {
    flex: 1 1 17rem;
    min-width: 0;
  }
  .open {
    display: grid;
    padding: 0.4rem;
    border: 0;
    border-radius: 7px;
    background: none;
    outline-offset: -2px;
    text-align: left;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .open:hover {
    background: var(--well);
  }
  b {
    color: var(--link);
  }
  em {
    color: var(--critical);
    font-style: normal;
  }
  div {
    font-size: 0.88rem;
  }
  div button {
    padding-inline: 0.4rem;
    color: var(--muted);
  }
</style>
