<script lang="ts">
  import { type Rule } from '$lib/network/network';
  import { unratedLinks } from '$lib/network/unrated';
  import { counted, measured } from '$lib/network/wording';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import type { DocumentEditor } from './document-editor.svelte';
  import type { Solved } from './solver.svelte';
  import VertexSearch from './VertexSearch.svelte';

  const { editor, solved }: { editor: DocumentEditor; solved?: Solved } = $props();
  const { network, from, to, rule } = $derived(editor.doc);
  /** A longer list of names is quicker to search than to scroll. */
  const MOST_LISTED = 30;
  const Picker = $derived(network.size > MOST_LISTED ? VertexSearch : VertexSelect);
</script>

<div class="controls">
  <Picker
    label="From"
    names={network.labels}
    bind:vertex={() => from, (from) => editor.ask({ from })}
  />
  <Picker label="To" names={network.labels} bind:vertex={() => to, (to) => editor.ask({ to })} />
  <select
    aria-label="Rule for the next estimate"
    value={rule}
    onchange={(event) => editor.ask({ rule: event.currentTarget.value as Rule })}
  >
    <option value="paper">Paper’s rule</option>
    <option value="simple">Simple rule</option>
  </select>
  {#if solved}
    {@const { capacity } = solved.analysis}
    <button
      class="button"
      data-role={editor.fault ? undefined : capacity ? 'optimal' : 'critical'}
      onclick={() => document.getElementById('result')?.focus()}
    >
      {editor.fault ? 'Last good network' : 'Answer'}: {capacity
        ? measured(network, capacity)
        : 'none'}
      {#if network.unrated}<small>
          with {counted(unratedLinks(network).length, 'arc')} left out
        </small>{/if}
      ↓
    </button>
  {/if}
</div>

<style>
  button {
    margin-left: auto;
  }
  button[data-role] {
    border-color: var(--colour);
    background: var(--tint);
    color: var(--colour);
    font-weight: 700;
  }
  small {
    color: var(--candidate);
  }
</style>
