<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import { singleClicks } from '$lib/ui/attachments';
  import { onMount } from 'svelte';
  import type { LibraryManager } from './library-manager.svelte';
  import { library } from './library.svelte';
  import { libraryMessage } from './messages';
  import NetworkEntry from './NetworkEntry.svelte';
  import { askToPersist, isPersistent } from './storage';

  const { manager, openId }: { manager: LibraryManager; openId: string } = $props();
  let dialog: HTMLDialogElement;
  let picker: HTMLInputElement;

  let isSafe = $state<boolean>();
  const learnSafety = async (): Promise<boolean> => (isSafe = await isPersistent());
  onMount(() => void learnSafety().then(askToPersist).then(learnSafety));

  function restore(): void {
    if (picker.files?.length) manager.restore(picker.files[0]);
    picker.value = '';
  }

  /** Deleting an entry drops the focus, so it is put back in the dialog. */
  $effect(() => {
    if (manager.message && !dialog.contains(document.activeElement))
      (dialog.querySelector<HTMLElement>('.undo') ?? dialog).focus();
  });
</script>

<dialog
  class="card"
  aria-labelledby="my-networks"
  closedby="any"
  bind:this={dialog}
  {@attach (element) => element.showModal()}
  {@attach singleClicks}
  onclose={() => (manager.isOpen = false)}
>
  <div class="controls top">
    <h2 id="my-networks">My networks</h2>
    <button class="button quiet" onclick={() => dialog.close()}>Close</button>
  </div>
  <ul aria-labelledby="my-networks">
    {#each library.entries as entry (entry.id)}
      <NetworkEntry {entry} {manager} isOpen={entry.id === openId} />
    {/each}
  </ul>
  {#if !library.entries.length}
    <p class="muted empty">Whatever you type, draw or open from a file will be kept here.</p>
  {/if}
  <div class="controls said">
    <span aria-live="polite">{textOf(manager.message ?? [])}</span>
    {#if manager.undos.length}
      <button class="button undo" onclick={() => manager.undo()}>
        {textOf(libraryMessage.undo(manager.undos[0].action))}
      </button>
    {/if}
  </div>
  <div class="controls foot">
    <span class="muted">
      They are kept in this browser only.
      {#if isSafe === false}
        It has not promised to keep them, and may delete them: Safari does after seven days without
        a visit. Save them to a file to be safe.
      {/if}
    </span>
    <button class="button" disabled={!library.entries.length} onclick={() => manager.download()}>
      Save all to a file
    </button>
    <button class="button" onclick={() => picker.click()}>Restore from a file…</button>
    <input type="file" hidden bind:this={picker} onchange={restore} />
  </div>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 44rem;
    max-width: calc(100vw - 1rem);
    max-height: 85svh;
    margin-top: 7svh;
    padding: 0.8rem clamp(0.6rem, 2.5vw, 1.2rem);
    color: inherit;
    box-shadow: 0 12px 50px #0005;
  }
  dialog::backdrop {
    background: #0006;
  }
  h2 {
    margin: 0 auto 0 0;
    font-size: 1.35rem;
  }
  ul {
    margin: 0.4rem -0.4rem 0;
    padding: 2px;
    overflow-y: auto;
    list-style: none;
  }
  .empty {
    margin: 1.5rem 0;
    text-align: center;
  }
  .said:has(span:not(:empty), button) {
    margin-top: 0.5rem;
    padding: 0.35rem 0.6rem;
    border-radius: 7px;
    background: var(--well);
  }
  span {
    flex: 1 1 12rem;
    overflow-wrap: anywhere;
  }
  .foot span {
    flex-basis: 100%;
  }
  .foot {
    gap: 0.4rem;
    margin-top: 0.6rem;
    padding-top: 0.6rem;
    border-top: 1px solid var(--rule);
    font-size: 0.92rem;
  }
</style>
