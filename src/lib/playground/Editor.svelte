<script lang="ts">
  import { shortNames } from '$lib/network/names';
  import { hasMatrix } from '$lib/network/network';
  import { singleClicks } from '$lib/ui/attachments';
  import Boundary from '$lib/ui/Boundary.svelte';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import type { DocumentEditor } from './document/editor.svelte';
  import { addVertex, removeVertex, setSymmetric } from './document/edits';
  import GridEditor from './GridEditor.svelte';
  import PasteBox from './PasteBox.svelte';
  import ReadReport from './reading/ReadReport.svelte';

  let { editor, isGrid = $bindable() }: { editor: DocumentEditor; isGrid: boolean } = $props();
  const { network, symmetric } = $derived(editor.doc);
  const showsGrid = $derived(isGrid && hasMatrix(network));
  let [touched, isNew] = $state([0, false]);
  const vertex = $derived(Math.min(touched, network.size - 1));

  /** Shows the grid, with the keyboard in its first cell. */
  export function beginGrid(): void {
    [isGrid, isNew] = [true, true];
  }
</script>

<section aria-label="Network">
  {#if hasMatrix(network)}
    <div class="tabs">
      <button class="tab" aria-pressed={!isGrid} onclick={() => (isGrid = false)}>Text</button>
      <button class="tab" aria-pressed={isGrid} onclick={() => (isGrid = true)}>Grid</button>
    </div>
  {/if}
  <div hidden={showsGrid}><PasteBox {editor} /></div>
  {#if showsGrid}
    {#if network.size}
      <div class="card">
        <Boundary name="The grid" subject={network}>
          <GridEditor {editor} bind:vertex={touched} bind:isNew />
        </Boundary>
      </div>
      <p class="muted">
        Tab or Enter goes to the next cell, also on the diagonal. A blank is no arc.
      </p>
    {/if}
    <div class="controls">
      <button class="link" onclick={() => editor.editOrFault(addVertex())}>Add vertex</button>
      {#if network.size}
        <button
          class="link"
          {@attach singleClicks}
          onclick={() => editor.editOrFault(removeVertex(vertex))}
        >
          Remove “{shortNames(network.labels, 10)[vertex]}”
        </button>
      {/if}
      <label>
        <input
          type="checkbox"
          checked={symmetric}
          onchange={({ currentTarget }) => editor.editOrFault(setSymmetric(currentTarget.checked))}
        /> Symmetric
      </label>
    </div>
  {/if}
  <JobProgress runner={editor.reader} />
  <JobProgress runner={editor.writer} />
  <ReadReport {editor} />
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
    font-size: 0.92rem;
  }
  /* The preview shows the first rows too, and needs the room. */
  section:has(:global([aria-expanded='true'])) :global(textarea) {
    height: 6.4rem;
  }
  .tabs {
    display: flex;
    gap: 1rem;
  }
  .card {
    padding: 2px;
    border-color: var(--edge);
  }
  p {
    margin: 0;
    font-size: 0.88rem;
    line-height: 1.3;
  }
  .controls {
    gap: 0 0.9rem;
  }
</style>
