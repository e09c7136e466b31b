<script lang="ts">
  import { quoted } from '$lib/messages/format';
  import { library } from './library.svelte';
  import type { LibraryManager } from './library-manager.svelte';

  const { manager }: { manager: LibraryManager } = $props();
</script>

{#if library.failure}
  <div class="notice controls" role="alert" data-role="critical">
    <span>
      {#if library.failure === 'full'}
        <b>This browser’s storage is full, so your work is not being saved.</b> Download it, or delete
        some of My networks to make room.
      {:else}
        <b>This browser blocks storage, so your work is not being saved.</b> It lasts only until this
        tab is closed or reloaded.
      {/if}
    </span>
    <button class="button" disabled={!library.entries.length} onclick={() => manager.download()}>
      Download my networks
    </button>
  </div>
{/if}
{#if library.forkName}
  <div class="notice controls" role="alert" data-role="candidate">
    <span>
      Another tab has edited this network too. Both versions are in My networks, and this one is now
      {quoted(library.forkName)}.
    </span>
    <button class="button" onclick={() => (library.forkName = undefined)}>OK</button>
  </div>
{/if}

<style>
  div {
    margin-bottom: 0.4rem;
    padding-block: 0.3rem;
  }
  span {
    flex: 1 1 16rem;
  }
</style>
