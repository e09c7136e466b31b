<script lang="ts">
  // The ways to take Table 2 away.
  import { textOf } from '$lib/messages/message';
  import type { Network } from '$lib/network/network';
  import { pairTable } from '$lib/solver/all-pairs';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import { csvFile, csvLines } from '$lib/write/csv';
  import { download } from '$lib/write/download';
  import { clipboardTable } from '$lib/write/solution/clipboard-table';
  import { say } from '$lib/write/solution/messages';
  import { pairFileName, textTable } from '$lib/write/solution/pair-table';

  const { network, condition }: { network: Network; condition?: string } = $props();
  let hasFailed = $state(false);

  async function saveForWord(): Promise<void> {
    const [name, table] = [pairFileName('docx', condition), textTable(network, condition)];
    try {
      const { pairTableFile } = await import('$lib/write/solution/word/document');
      download(name, await pairTableFile(table));
      hasFailed = false;
    } catch (error) {
      console.error(error);
      hasFailed = true;
    }
  }

  const saveCsv = (): void =>
    download(pairFileName('csv', condition), csvFile(csvLines(pairTable(network))));
</script>

<div class="controls screen-only">
  <button class="button" onclick={saveForWord}>Download Table 2 for Word</button>
  <button class="button" title="It holds the capacities, and not the routes" onclick={saveCsv}>
    Download Table 2 as CSV
  </button>
  <CopyButton label="Copy Table 2" text={() => clipboardTable(network, condition)} />
</div>
{#if hasFailed}<p class="notice" role="alert">{textOf(say.wordFailed())}</p>{/if}

<style>
  div {
    margin-block: 0.5rem;
    font-size: 0.9rem;
  }
</style>
