<script lang="ts">
  import { afterNavigate, beforeNavigate } from '$app/navigation';
  import { onDestroy, onMount, untrack } from 'svelte';
  import { DocumentEditor } from './document-editor.svelte';
  import Editor from './Editor.svelte';
  import Endpoints from './Endpoints.svelte';
  import { Persistence } from './persistence.svelte';
  import { presets } from './presets';
  import Result from './result/Result.svelte';
  import Sharing from './sharing/Sharing.svelte';
  import SolvedReplay from './SolvedReplay.svelte';
  import { Solver } from './solver.svelte';
  import Sources from './Sources.svelte';

  const editor = new DocumentEditor(presets[0].make());
  const persistence = new Persistence(editor);
  const solver = new Solver(() => editor.doc);
  let isEditing = $state(true);
  /** A fault brings the editor back, since that is where it is told. */
  const isShown = $derived(isEditing || !!editor.fault || persistence.unsaved);

  const updateAddress = (): Promise<void> =>
    persistence.address(editor.doc, editor.step, solver.run?.detail);

  // The address can be changed only once the router has started.
  afterNavigate(() => (persistence.ready ? updateAddress() : persistence.start()));
  // After the browser's own Back or Forward, the address is already another page's.
  beforeNavigate(({ type }) => type !== 'popstate' && persistence.flushAddress());
  $effect(() => {
    const { doc, edits } = editor;
    if (persistence.ready) untrack(() => persistence.store(doc, edits));
  });
  $effect(() => {
    if (persistence.ready) updateAddress();
  });
  onDestroy(() => persistence.close());
  // A lesson fetches this when the pointer comes to a graph. Here a drag or a pinch may be the first move.
  onMount(() => void import('$lib/views/graph/gestures'));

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

<div class="playground" class:editing={isShown} aria-busy={!persistence.ready}>
  <h1 class="unseen">Playground</h1>
  <div class="controls sources screen-only">
    <Sources {editor} earlier={persistence.earlier} />
    <button
      class="button quiet fold"
      aria-expanded={isShown}
      onclick={() => (isEditing = !isShown)}
    >
      {isShown ? '‹ Hide' : 'Edit ›'}
    </button>
  </div>
  <div class="column screen-only" hidden={!isShown}>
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
  <div class="ends"><Endpoints {editor} solved={solver.solved} /></div>
  <div class="replay">
    {#if editor.doc.from === editor.doc.to}
      <p class="notice">A route needs two different ends, so there is nothing to replay.</p>
    {:else}
      <SolvedReplay
        {solver}
        placer={editor.placer}
        bind:step={editor.step}
        ondetail={(detail) => editor.chooseDetail(detail)}
        onmove={(positions) => editor.arrange(positions)}
        ontidy={editor.doc.positions && (() => editor.arrange(undefined))}
      />
    {/if}
  </div>
  <div class="whole">
    <Result {editor} solved={solver.solved} />
    <Sharing {editor} {solver} link={persistence.link} />
  </div>
</div>

<style>
  /* The drawing gets all the width that the window has. */
  :global(body:has(> div > main > .playground)) {
    --page: 110rem;
    --gutter: 0.75rem;
  }
  /* Not `* + *`: with that, Chromium restyles a whole drawing whenever one of its parts changes. */
  .column > :global(:not(:first-child)) {
    margin-top: 0.6rem;
  }
  .playground {
    display: grid;
    grid-template: 'sources' 'editor' 'ends' 'replay' 'whole' / minmax(0, 1fr);
    align-items: start;
    gap: 0.45rem 0.7rem;
    padding-top: 0.45rem;
  }
  .sources {
    grid-area: sources;
    flex-wrap: nowrap;
    justify-content: space-between;
    gap: 0.2rem;
    font-size: 0.92rem;
  }
  .fold {
    padding-inline: 0.4rem;
    background: none;
    white-space: nowrap;
  }
  .column {
    grid-area: editor;
  }
  .ends {
    grid-area: ends;
  }
  .replay {
    grid-area: replay;
  }
  p {
    margin-block: 0;
  }
  .whole {
    grid-area: whole;
    margin-top: 0.6rem;
  }
  @media screen and (min-width: 68rem) {
    .playground {
      --above-player: 6.7rem;
      --player-height: 60rem;
      grid-template:
        'sources ends' 'replay replay' 'whole whole' / clamp(18rem, 100vw - 72rem, 26rem)
        minmax(0, 1fr);
    }
    .editing {
      grid-template-areas: 'sources ends' 'editor replay' 'whole whole';
    }
  }
</style>
