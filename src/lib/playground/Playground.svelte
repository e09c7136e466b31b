<script lang="ts">
  import type { LinkState } from '$lib/links/write-link';
  import { hasMatrix } from '$lib/network/network';
  import { withWhatIfs, type WhatIf } from '$lib/network/what-if';
  import { AT_ANSWER } from '$lib/timeline/timeline';
  import Boundary from '$lib/ui/Boundary.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { GraphLayout } from '$lib/views/graph/graph-layout.svelte';
  import { tick } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import CompareMode from './CompareMode.svelte';
  import { Comparer } from './comparer.svelte';
  import Contests from './Contests.svelte';
  import { blankDocument } from './document/document';
  import { DocumentEditor } from './document/editor.svelte';
  import DrawMode from './draw/DrawMode.svelte';
  import Editor from './Editor.svelte';
  import { startingAt } from './embedding';
  import { playgroundRunner } from './jobs/runner';
  import { LibraryManager } from './keeping/library-manager.svelte';
  import { library } from './keeping/library.svelte';
  import MyNetworks from './keeping/MyNetworks.svelte';
  import { Session, type Opener } from './keeping/session.svelte';
  import StorageNotices from './keeping/StorageNotices.svelte';
  import { modeNames, type Mode } from './mode';
  import NetworkHead from './NetworkHead.svelte';
  import { presetDocument, presets, USUAL_PAIR, type Preset } from './presets';
  import ReplayMode from './ReplayMode.svelte';
  import DoubtNotice from './result/DoubtNotice.svelte';
  import { Doubts } from './result/doubts.svelte';
  import Explanation from './result/Explanation.svelte';
  import Result from './result/Result.svelte';
  import ExportMenu from './sharing/ExportMenu.svelte';
  import ShareMenu from './sharing/ShareMenu.svelte';
  import { keptFields } from './slides-link';
  import { Answers } from './solver.svelte';
  import Sources from './Sources.svelte';
  import VertexPicker from './VertexPicker.svelte';
  import WhatIfMode from './what-if/WhatIfMode.svelte';

  let { mode: chosen = $bindable() }: { mode: Mode } = $props();
  const editor = new DocumentEditor(presetDocument(presets[0]), {
    reader: playgroundRunner(),
    writer: playgroundRunner(),
    layoutFor: (problem) => new GraphLayout(problem)
  });
  const answers = new Answers(() => editor.problem);
  const doubts = new Doubts(editor, () => answers.after.solved);
  const manager = new LibraryManager(editor, library);
  const session = new Session(editor, stateOnShow, onopen);
  const { network, from, to, whatIfs } = $derived(editor.problem);
  const mode = $derived(network.size < 2 ? 'draw' : chosen);
  const algorithms = $derived(mode === 'compare' ? (editor.doc.compare ?? USUAL_PAIR) : undefined);
  const comparer = new Comparer(() => ({ solver: answers.after, algorithms }));
  const link = $derived(session.address.linkFor(network));
  let [isBeside, isEditing, isGrid] = $state([true, false, false]);
  let doubtsHeight = $state(0);
  let editorPanel: Editor;
  let stage: HTMLElement;

  // A notice that comes and goes above the picture would move it from under a finger that is working on it.
  const isWide = new MediaQuery('min-width: 62rem', true);
  const hasSide = $derived(isBeside && isWide.current);
  const areDoubtsBelow = $derived((mode === 'draw' || mode === 'what-if') && !hasSide);

  const slidesLink = $derived.by(() => {
    if (link === undefined) return undefined;
    const fields = link || keptFields(stateOnShow(), library.idOf(editor.doc));
    return startingAt(editor.step, fields);
  });

  // A fault brings the editor out, since that is where it is told.
  $effect(() => {
    if (editor.fault) isEditing = true;
  });

  /** A link with what-ifs opens at What if only if its step is 0. */
  function stateOnShow(): LinkState {
    const [{ problem }, { run }] = [editor, answers.after];
    if (algorithms)
      return { ...problem, compare: algorithms, step: editor.step === AT_ANSWER ? 0 : editor.step };
    const isTrying = mode === 'what-if' && (problem.whatIfs.length || problem.need);
    const step = Math.min(editor.step, run?.length ?? Infinity);
    return {
      ...problem,
      compare: undefined,
      detail: run?.detail ?? problem.detail,
      step: isTrying || step === AT_ANSWER ? 0 : step
    };
  }

  function onopen(by: Opener): void {
    const { whatIfs, need } = editor.problem;
    if (by === 'comparison') chosen = 'compare';
    else if ((whatIfs.length || need) && !(by === 'link' && editor.step)) chosen = 'what-if';
    else if (by === 'link') chosen = 'replay';
  }

  /** A comparison counts steps of its own, which mean nothing to the other modes. */
  function choose(next: Mode): void {
    if ((next === 'compare') !== (chosen === 'compare')) editor.step = AT_ANSWER;
    chosen = next;
  }

  function openPreset(preset: Preset): void {
    const compare = preset.compare ?? editor.doc.compare;
    editor.do({ kind: 'open', doc: presetDocument({ ...preset, compare }) });
    if (preset.compare) turnTo('compare', '.player');
  }

  /** Brings the picture into view, and the keyboard to one of its parts. */
  async function turnTo(next: Mode, part: string): Promise<void> {
    choose(next);
    isEditing = false;
    await tick();
    scrollTo(0, 0);
    stage.querySelector<HTMLElement>(part)?.focus({ preventScroll: part === '.graph-card' });
  }

  function tryOut(whatIf: WhatIf): void {
    editor.do({ kind: 'try', whatIfs: withWhatIfs(whatIfs, [whatIf]) });
    turnTo('what-if', '.graph-card');
  }

  function beginAnew(size?: number): void {
    editor.do({ kind: 'open', doc: blankDocument(size) });
    if (!size) return void turnTo('draw', '.graph-card');
    chosen = 'replay';
    editorPanel.beginGrid();
  }

  function onfile(): void {
    isEditing = !!editor.findings?.cautions.length;
    onopen('user');
  }

  function onkeydown(event: KeyboardEvent): void {
    // On a Russian layout the Z key gives “я”.
    const key = (
      /^[ -~]/.test(event.key) ? event.key : event.code?.replace('Key', '')
    )?.toLowerCase();
    const hasOwnUndo = (event.target as Element).matches('input:is([type=text], [type=number])');
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || hasOwnUndo) return;
    event.preventDefault();
    if (!manager.isOpen) editor.do({ kind: key === 'y' || event.shiftKey ? 'redo' : 'undo' });
    else if (key === 'z' && !event.shiftKey && manager.undos.length) manager.undo();
  }
</script>

<svelte:window {onkeydown} />

<div class="notices screen-only">
  <LinkFaults faults={session.faults} isUsable={network.size > 0} />
  <StorageNotices {manager} />
</div>
<div
  class="playground"
  class:beside-picture={isBeside}
  class:unfolded={isEditing}
  class:in-doubt={doubts.hasAny}
  style:--grid-columns={isGrid && hasMatrix(network) ? Math.min(network.size, 12) : 0}
  style:--doubts="{areDoubtsBelow ? 0 : doubtsHeight}px"
  aria-busy={!session.ready}
>
  <h1 class="unseen">Playground</h1>
  <div class="side">
    <NetworkHead {editor} bind:isBeside onpreset={openPreset}>
      {#snippet end()}
        <button
          class="button fold screen-only"
          aria-expanded={isEditing}
          onclick={() => (isEditing = !isEditing)}
        >
          {isEditing ? 'Done' : 'Edit'}
        </button>
      {/snippet}
    </NetworkHead>
    <div class="sources screen-only"><Sources {editor} {manager} onnew={beginAnew} {onfile} /></div>
    <div class="editor screen-only"><Editor {editor} bind:isGrid bind:this={editorPanel} /></div>
    {#if !isEditing && (editor.fault || editor.findings?.cautions.length)}
      <p class="notice reminder screen-only" data-role="candidate">
        <button class="link" onclick={() => (isEditing = true)}>
          {editor.fault
            ? 'Your input has not been read yet. See why'
            : 'The answer may be wrong. See why'}
        </button>
      </p>
    {/if}
    <div class="question awaited">
      <div class="ends screen-only">
        {#if network.size > 1}
          <VertexPicker
            label="From"
            names={network.labels}
            bind:vertex={() => from, (from) => editor.do({ kind: 'ask', from, to })}
          />
          <VertexPicker
            label="To"
            names={network.labels}
            bind:vertex={() => to, (to) => editor.do({ kind: 'ask', from, to })}
          />
        {/if}
      </div>
      <Boundary name="The result" subject={editor.doc}>
        <Result {editor} {answers}>
          {#if !areDoubtsBelow}<DoubtNotice {editor} {doubts} bind:height={doubtsHeight} />{/if}
        </Result>
      </Boundary>
      {#if algorithms && hasSide}<Contests doc={editor.doc} onpreset={openPreset} />{/if}
      {#if session.updated === editor.doc}
        <p class="muted updated screen-only">This includes a change from another tab.</p>
      {/if}
    </div>
  </div>
  <div class="stage awaited" bind:this={stage}>
    <div class="bar screen-only">
      <div class="modes" role="group" aria-label="Use of the picture">
        {#each Object.entries(modeNames) as [key, name] (key)}
          <button
            class="tab"
            aria-label={name}
            aria-pressed={mode === key}
            disabled={network.size < 2 && key !== 'draw'}
            onclick={() => choose(key as Mode)}
          >
            {name}{#if key === 'what-if' && whatIfs.length}<i data-count={whatIfs.length}></i>{/if}
          </button>
        {/each}
      </div>
      {#if network.size > 1}
        {#if editor.isStale}<p class="notice stale" data-role="candidate">
            This is the last good network, not your new input.
          </p>{/if}
        <ShareMenu {editor} solver={answers.after} comparison={comparer.comparison} {link} />
        <ExportMenu {editor} {answers} {mode} comparison={comparer.comparison} {link} />
      {/if}
    </div>
    <Boundary name="The picture" subject={[editor.doc, mode]}>
      {#if mode === 'draw'}
        <DrawMode {editor} solved={answers.before.solved} onedit={() => (chosen = 'draw')} />
      {:else if from === to}
        <p class="notice">A route needs two different ends, so there is nothing to show.</p>
      {:else if algorithms}
        <CompareMode {editor} {comparer} {algorithms} link={slidesLink} />
      {:else if mode === 'what-if'}
        <WhatIfMode {editor} {answers} ontry={tryOut} />
      {:else}
        <ReplayMode {editor} solver={answers.after} link={slidesLink} />
      {/if}
    </Boundary>
    {#if algorithms && !hasSide}<Contests doc={editor.doc} onpreset={openPreset} />{/if}
    {#if areDoubtsBelow}<div class="below"><DoubtNotice {editor} {doubts} /></div>{/if}
  </div>
  <div class="whole awaited">
    <p class="withheld muted">The result is hidden until you have predicted the last step.</p>
    <Boundary name="The proof" subject={answers.after.solved}>
      {#if answers.after.solved}
        <Explanation
          {editor}
          solved={answers.after.solved}
          asking={mode === 'what-if'
            ? undefined
            : { ontry: tryOut, onneed: () => turnTo('what-if', '#need') }}
        />
      {/if}
    </Boundary>
  </div>
</div>
{#if manager.isOpen}<MyNetworks {manager} openId={library.idOf(editor.doc)} />{/if}

<style>
  /* The drawing gets all the width that the window has. */
  :global(body:has(> div > main > .playground)) {
    --page: 110rem;
    --gutter: clamp(0.75rem, 1.3vw, 1.25rem);
  }
  .notices:not(:empty) {
    position: relative;
    top: 0.45rem;
  }
  .playground {
    /* The picture gives way to a notice above it, so that its controls stay on the screen. */
    --above-player: calc(13.6rem + min(var(--doubts) + var(--reminder, 0px), 6rem));
    --player-height: 60rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    padding-top: 0.35rem;
  }
  .playground:has(.reminder) {
    --reminder: 2.2rem;
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: 0.2rem;
    min-width: 0;
  }
  .fold {
    min-height: 2rem;
    margin-left: 0.3rem;
    padding-block: 0;
  }
  .sources,
  .editor {
    display: none;
  }
  .unfolded :is(.sources, .editor) {
    display: block;
  }
  .editor {
    margin-bottom: 0.5rem;
  }
  .question {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.2rem;
  }
  .ends {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem 0.6rem;
    /* The second vertex of a drawing must not move the first. */
    min-height: 2.1rem;
    font-family: var(--serif);
  }
  /* Long names give way, since another line would push the picture's controls off the screen. */
  .ends > :global(span) {
    display: flex;
    flex: 1 1 5rem;
    align-items: center;
    gap: 0.3rem;
    max-width: max-content;
    min-width: 0;
  }
  .ends :global(label) {
    flex: none;
  }
  .ends :global(:is(select, input)) {
    min-width: 0;
    min-height: 2.1rem;
    padding: 0 0.4rem;
    font: 600 1rem var(--sans);
  }
  p {
    margin-block: 0;
  }
  .reminder {
    padding: 0.2rem 0.6rem;
    font-size: 0.92rem;
  }
  .updated {
    font-size: 0.85rem;
  }
  .bar {
    position: relative;
    display: flex;
    align-items: center;
    height: 2.5rem;
    font-size: min(0.95rem, 3.8vw);
  }
  .bar > :global(.menu > summary) {
    padding-inline: 0.4rem;
    background: none;
    color: var(--muted);
    font-weight: 600;
  }
  .modes {
    display: flex;
    gap: clamp(0.4rem, 2.4vw, 1.3rem);
    margin-right: auto;
  }
  /* The answer says this too, but on a laptop a fault may push the answer off the screen. */
  .stale {
    display: none;
    margin-right: auto;
    padding: 0.2rem 0.6rem;
    line-height: 1.1;
  }
  [data-count]::after {
    content: attr(data-count);
    margin-left: 0.3em;
    padding: 0 0.4em;
    border-radius: 1em;
    background: var(--ink);
    color: var(--card);
    font-size: 0.78em;
    font-style: normal;
  }
  .below {
    position: sticky;
    bottom: 0;
    padding-block: 0.25rem;
    background: var(--paper);
  }
  .withheld {
    display: none;
  }
  :global(.predict-asks) .withheld {
    display: block;
  }
  :global(.predict-asks #explanation) {
    display: none;
  }
  .whole {
    grid-column: 1 / -1;
    margin-top: 1rem;
  }
  @media screen and (min-width: 62rem) {
    .beside-picture {
      --above-player: 6.5rem;
      /* A grid gets room for its columns, as long as the replay keeps its views side by side. */
      --side: clamp(
        clamp(14rem, 100vw - 62rem, 22rem),
        var(--grid-columns) * 33px + 5.2rem,
        100vw - 51rem
      );
      grid-template-columns: var(--side) minmax(0, 1fr);
      column-gap: 1.2rem;

      .fold,
      .reminder {
        display: none;
      }
      .sources,
      .editor,
      .stale {
        display: block;
      }
      /* A long editor scrolls, so that the answer stays in view. A fault comes before the answer. */
      .editor:not(:has(:global([role='alert']))) {
        max-height: max(100svh - 20.5rem, 18rem);
      }
      .editor {
        margin: 0 -4px 0.6rem;
        padding: 2px 4px 4px;
        overflow-y: auto;
        scrollbar-width: thin;
      }
      /* Room for a notice is kept for every question, so that From and To stay where they are. */
      &.in-doubt .editor :global(textarea) {
        max-height: max(6.5rem, 100svh - 35.5rem);
      }
      .question {
        gap: 0.6rem;
      }
      .ends > :global(span) {
        flex-basis: auto;
      }
    }
  }
</style>
