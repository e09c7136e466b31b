<script lang="ts">
  import { madeTwoWay } from '$lib/network/edits';
  import { shortNames } from '$lib/network/short-names';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import type { DocumentEditor } from './document-editor.svelte';
  import { addVertex, removeVertex, type Edit } from './edits';
  import GridEditor from './GridEditor.svelte';
  import NetworkHead from './NetworkHead.svelte';
  import PasteBox from './PasteBox.svelte';
  import RandomForm from './RandomForm.svelte';
  import Reading from './reading/Reading.svelte';
  import UndoRedo from './UndoRedo.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  const { network, symmetric } = $derived(editor.doc);
  const modes = $derived(network.rows ? [] : ['Text', 'Grid']);
  let chosen = $state('Text');
  const mode = $derived(modes.includes(chosen) ? chosen : 'Text');
  let touched = $state(0);
  const vertex = $derived(Math.min(touched, network.size - 1));

  const edit = (change: Edit): Promise<boolean> => editor.editOrFault(change);

  function setSymmetric(on: boolean): void {
    const notes = on ? ['Each pair of arcs now has the wider of its two capacities.'] : [];
    edit((doc) => ({
      network: on ? madeTwoWay(doc.network) : doc.network,
      symmetric: on,
      notes
    }));
  }
</script>

<section class="card" aria-label="Network">
  <NetworkHead {editor} />
  <div class="controls bar">
    {#each modes as name (name)}
      <button class="button quiet" aria-pressed={mode === name} onclick={() => (chosen = name)}>
        {name}
      </button>
    {/each}
    <span></span>
    <UndoRedo {editor} />
  </div>

  <div hidden={mode !== 'Text'}><PasteBox {editor} /></div>
  {#if mode !== 'Text'}
    {#if network.size}<GridEditor {editor} bind:vertex={touched} />{/if}
    <div class="controls">
      <button class="button" onclick={() => edit(addVertex())}>Add vertex</button>
      {#if network.size}
        <button class="button" onclick={() => edit(removeVertex(vertex))}>
          Remove “{shortNames(network.labels, 10)[vertex]}”
        </button>
      {/if}
      <label>
        <input
          type="checkbox"
          checked={symmetric}
          onchange={(event) => setSymmetric(event.currentTarget.checked)}
        /> Symmetric
      </label>
    </div>
  {/if}

  <JobProgress runner={editor.runner} />
  <JobProgress runner={editor.writer} />
  <Reading {editor} />
  <RandomForm {editor} />
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.55rem;
    padding: 0.5rem 0.75rem 0.75rem;
    font-size: 0.95rem;
    contain: content;
  }
  .controls {
    gap: 0.4rem;
  }
  .bar {
    flex-wrap: nowrap;
    gap: 0;
  }
  .bar span {
    flex: 1;
  }
  .bar :global(.button) {
    padding-inline: 0.4rem;
  }
</style>
