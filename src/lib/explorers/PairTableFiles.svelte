<script lang="ts">
  // The ways to take Table 2 away.
  import type { Network } from '$lib/network/network';
  import { pairTable } from '$lib/solver/all-pairs';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import { csvLines } from '$lib/write/csv';
  import { download } from '$lib/write/download';
  import { clipboardTable } from '$lib/write/solution/clipboard-table';
  import { textTable } from '$lib/write/solution/pair-table';

  const { network, condition }: { network: Network; condition?: string } = $props();
  let hasFailed = $state(false);

  const forms = (): ReturnType<typeof clipboardTable> => clipboardTable(textTable(network));

  async function saveForWord(): Promise<void> {
    const table = textTable(network, condition);
    const word = await import('$lib/write/solution/word/document').catch(() => undefined);
    hasFailed = !word;
    if (word) download('all-pairs.docx', await word.pairTableFile(table));
  }

  const saveCsv = (): void =>
    download(
      'all-pairs.csv',
      new Blob(['\ufeff', ...csvLines(pairTable(network))], { type: 'text/csv' })
    );
</script>

<div class="controls screen-only">
  <button class="button" onclick={saveForWord}>Download Table 2 for Word</button>
  <button class="button" title="It holds the capacities, and not the routes" onclick={saveCsv}>
    Download Table 2 as CSV
  </button>
  <CopyButton
    label="Copy Table 2"
    text={() => forms()['text/plain']}
    html={() => forms()['text/html']}
  />
</div>
{#if hasFailed}
  <p class="notice" role="alert">
    The part of the site that writes Word files could not be loaded. Reload the page, and try again.
  </p>
{/if}

<style>
  div {
    margin-block: 0.5rem;
    font-size: 0.9rem;
  }
</style>
