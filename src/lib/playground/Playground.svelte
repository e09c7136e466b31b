<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { onDestroy, untrack } from 'svelte';
  import AnyReplay from './AnyReplay.svelte';
  import { DocumentEditor } from './document-editor.svelte';
  import Editor from './Editor.svelte';
  import Endpoints from './Endpoints.svelte';
  import { Persistence } from './persistence.svelte';
  import { presets } from './presets';
  import Result from './result/Result.svelte';
  import Sharing from './sharing/Sharing.svelte';
  import { Solver } from './solver.svelte';
  import Sources from './Sources.svelte';

  const editor = new DocumentEditor(presets[0].make());
  const persistence = new Persistence(editor);
  const solver = new Solver(() => editor.doc);

  // The address can be changed only once the router has started.
  afterNavigate(() =>
    persistence.ready ? persistence.address(editor.doc, editor.step) : persistence.start()
  );
  $effect(() => {
    const { doc, edits } = editor;
    if (persistence.ready) untrack(() => persistence.store(doc, edits));
  });
  $effect(() => {
    if (persistence.ready) persistence.address(editor.doc, editor.step);
  });
  onDestroy(() => persistence.close());

  function onkeydown(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    const hasOwnUndo = (event.target as Element).matches('input:is([type=text], [type=number])');
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || hasOwnUndo) return;
    event.preventDefault();
    editor.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
</script>

<svelte:window
  {onkeydown}
  onhashchange={({ newURL }) => persistence.follow(new URL(newURL).hash)}
/>

<div class="playground" aria-busy={!persistence.ready}>
  <div class="column">
    <div class="controls top">
      <h1>Playground</h1>
      <Sources {editor} earlier={persistence.earlier} />
    </div>
    {#if persistence.setAside}
      <p class="notice">
        You opened a link. Your own work is kept, and moves to Presets if you edit this.
        <button class="button" onclick={() => persistence.returnToOwn()}>Back to my work</button>
      </p>
    {/if}
    <Editor {editor} />
    {#if persistence.unsaved}
      <p class="notice">
        This browser would not store your work. Keep the link, or download the matrix.
      </p>
    {/if}
  </div>
  <div class="column replay">
    <Endpoints {editor} solved={solver.solved} />
    {#if editor.doc.from === editor.doc.to}
      <p class="notice">A route needs two different ends, so there is nothing to replay.</p>
    {:else}
      <AnyReplay {solver} bind:step={editor.step} positions={editor.doc.positions} />
    {/if}
  </div>
  <div class="whole">
    <Result {editor} solved={solver.solved} />
    <Sharing {editor} solved={solver.solved} link={persistence.link} />
  </div>
</div>

<style>
  /* Not `* + *`: with that, Chromium restyles a whole drawing whenever one of its parts changes. */
  .column > :global(:not(:first-child)) {
    margin-top: 0.6rem;
  }
  .playground {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1.25rem;
    padding-top: 0.6rem;
  }
  .top {
    gap: 0.4rem;
    justify-content: space-between;
    font-size: 0.92rem;
  }
  h1 {
    margin: 0;
    font-size: 1.3rem;
  }
  p {
    margin-bottom: 0;
  }
  .whole {
    grid-column: 1 / -1;
  }
  @media (min-width: 64rem) {
    .playground {
      grid-template-columns: 23.5rem minmax(0, 1fr);
    }
    .replay {
      --view-height: clamp(15.5rem, 100vh - 28.5rem, 21rem);
    }
  }
</style>
