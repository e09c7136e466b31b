<script lang="ts">
  import { withTrials, type Trial } from '$lib/network/what-if';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { onMount, tick } from 'svelte';
  import { blankDocument } from './document';
  import { DocumentEditor } from './document-editor.svelte';
  import DrawBoard from './draw/DrawBoard.svelte';
  import Editor from './Editor.svelte';
  import { Keeper } from './keeping/keeper.svelte';
  import { library } from './keeping/library.svelte';
  import MyNetworks from './keeping/MyNetworks.svelte';
  import { Shelf } from './keeping/shelf.svelte';
  import StorageNotices from './keeping/StorageNotices.svelte';
  import type { Mode } from './mode';
  import PlaygroundReplay from './PlaygroundReplay.svelte';
  import { presetDocument, presets } from './presets';
  import QuestionBar from './QuestionBar.svelte';
  import Result from './result/Result.svelte';
  import Sharing from './sharing/Sharing.svelte';
  import { keptFields } from './slides-link';
  import { Answers } from './solver.svelte';
  import Sources from './Sources.svelte';
  import WhatIfBoard from './what-if/WhatIfBoard.svelte';

  let { mode: chosen = $bindable() }: { mode: Mode } = $props();
  const editor = new DocumentEditor(presetDocument(presets[0]));
  const answers = new Answers(() => editor.doc);
  const shelf = new Shelf(editor);
  const keeper = new Keeper(editor, () => answers.after.run?.detail, onopen);
  const { network, from, to } = $derived(editor.doc);
  const mode = $derived(network.size < 2 ? 'draw' : chosen);
  let isEditing = $state(true);
  /** A fault brings the editor back, since that is where it is told. */
  const isShown = $derived(isEditing || !!editor.fault);
  const slidesLink = $derived(
    keeper.address.network === network
      ? keeper.address.link || keptFields(editor.doc, editor.step, answers.after.run?.detail)
      : undefined
  );
  let bar: HTMLDivElement;

  // A lesson fetches this when the pointer comes to a graph. Here a drag or a pinch may be the first move.
  onMount(() => void import('$lib/views/graph/gestures'));

  function onopen(isLink: boolean): void {
    const { trials, need } = editor.doc;
    if ((trials?.length || need) && !editor.step) chosen = 'what-if';
    else if (isLink) chosen = 'replay';
    if (isLink && !keeper.faults.length) showPicture();
  }

  /** On a phone the editor stands above the picture, which is what a link or a map is opened for. */
  function showPicture(): void {
    const isPushedDown = bar.getBoundingClientRect().top > innerHeight / 2;
    if (isPushedDown) tick().then(() => bar.scrollIntoView());
  }

  /** Brings the picture into view, and the keyboard to one of its parts. */
  async function turnTo(next: Mode, part: string): Promise<void> {
    chosen = next;
    await tick();
    const stage = bar.nextElementSibling!;
    const [{ top }, { bottom }] = [bar, stage].map((element) => element.getBoundingClientRect());
    if (top < 0 || bottom > innerHeight) bar.scrollIntoView();
    stage.querySelector<HTMLElement>(part)?.focus({ preventScroll: part === '.bench' });
  }

  function tryOut(trial: Trial): void {
    editor.ask({ trials: withTrials(editor.doc.trials ?? [], [trial]) });
    turnTo('what-if', '.bench');
  }

  function beginAnew(): void {
    editor.replace(blankDocument());
    turnTo('draw', '.bench');
  }

  function onkeydown(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    const hasOwnUndo = (event.target as Element).matches('input:is([type=text], [type=number])');
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || hasOwnUndo) return;
    event.preventDefault();
    if (!shelf.isOpen) editor.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    else if (key === 'z' && !event.shiftKey && shelf.undos.length) shelf.undo();
  }
</script>

<svelte:window {onkeydown} />

<div class="notices screen-only">
  <LinkFaults faults={keeper.faults} isUsable={network.size > 0} />
  <StorageNotices {shelf} doc={editor.doc} />
</div>
<div class="playground" class:editing={isShown} aria-busy={!keeper.ready}>
  <h1 class="unseen">Playground</h1>
  <div class="controls sources screen-only">
    <Sources {editor} {shelf} onnew={beginAnew} onmap={showPicture} />
    <button
      class="button quiet fold"
      aria-expanded={isShown}
      onclick={() => (isEditing = !isShown)}
    >
      {isShown ? '‹ Hide' : 'Edit ›'}
    </button>
  </div>
  <div class="column screen-only" hidden={!isShown}><Editor {editor} /></div>
  <div class="ends awaited" bind:this={bar}>
    <QuestionBar {editor} {answers} bind:mode={() => mode, (next) => (chosen = next)} />
  </div>
  <div class="replay awaited">
    {#if mode === 'draw'}
      <DrawBoard {editor} solved={answers.before.solved} onedit={() => (chosen = 'draw')} />
    {:else if from === to}
      <p class="notice">A route needs two different ends, so there is nothing to show.</p>
    {:else if mode === 'what-if'}
      <WhatIfBoard {editor} {answers} ontry={tryOut} />
    {:else}
      <PlaygroundReplay {editor} solver={answers.after} link={slidesLink} />
    {/if}
  </div>
  <div class="whole awaited">
    <p class="withheld muted">The result is hidden until you have predicted the last step.</p>
    <Result
      {editor}
      {answers}
      asking={mode === 'what-if'
        ? undefined
        : { ontry: tryOut, onneed: () => turnTo('what-if', '#need') }}
    />
    {#if network.size > 1}
      <Sharing {editor} solver={answers.after} link={keeper.address.link} />
    {/if}
  </div>
</div>
{#if shelf.isOpen}<MyNetworks {shelf} openId={library.idOf(editor.doc)} />{/if}

<style>
  /* The drawing gets all the width that the window has. */
  :global(body:has(> div > main > .playground)) {
    --page: 110rem;
    --gutter: 0.75rem;
  }
  .notices:not(:empty) {
    position: relative;
    top: 0.45rem;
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
    scroll-margin-top: 0.4rem;
  }
  .replay {
    grid-area: replay;
  }
  p {
    margin-block: 0;
  }
  .withheld {
    display: none;
    margin-bottom: 0.6rem;
  }
  .playground:has(:global(.asks)) .withheld {
    display: block;
  }
  .playground:has(:global(.asks)) :global(#result) {
    display: none;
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
