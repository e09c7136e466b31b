<script lang="ts">
  import { findCue } from '$lib/algorithms/kotov/by-branch';
  import { runOf, type Run } from '$lib/algorithms/kotov/run';
  import { onTable1 } from '$lib/network/examples';
  import Replay from '$lib/player/Replay.svelte';
  import { directionOf } from '$lib/ui/keys';
  import { onMount, tick, untrack, type Snippet } from 'svelte';
  import { replayOf } from '../models/replay';
  import { setGuide, type Passage } from '../parts/guide';
  import { ScrollSync } from '../parts/scroll-sync';

  const { from, to, children }: { from: number; to: number; children: Snippet } = $props();
  const run = $derived(runOf(onTable1(from, to)));
  let step = $state(0);
  let width = $state(0);
  let [predicting, presenting] = $state([false, false]);
  let passages = $state.raw<Passage[]>([]);
  let replay: Replay<Run>;
  let stage: HTMLElement;
  let prose: HTMLElement;

  /** While the reader answers questions or presents, the prose has no say. */
  const isApart = $derived(predicting || presenting);

  const passageAt = (cursor: number): Passage | undefined =>
    passages.findLast((passage) => passage.cursor <= cursor);
  const passage = $derived(passageAt(step));
  const attempt = $derived(isApart ? undefined : passage?.move?.attempt);

  const sync = new ScrollSync({
    get stage() {
      return stage;
    },
    get prose() {
      return prose;
    },
    get passages() {
      return passages;
    },
    onreach: ({ cursor }) => replay.goTo(cursor)
  });

  // A link to a heading has scrolled the page before any script could hear of it.
  onMount(() => {
    tick().then(() => stage && sync.onscroll());
    return () => sync.close();
  });

  /** Under this many rems the replay's styles show one view. */
  const NARROW = 46;
  const isNarrow = $derived(
    width > 0 && width < NARROW * parseFloat(getComputedStyle(document.documentElement).fontSize)
  );
  let lead: string | undefined = $derived(isNarrow && !isApart ? passage?.view : undefined);

  setGuide({
    get run() {
      return run;
    },
    get step() {
      return step;
    },
    find: (cue) => findCue(run, cue),
    add: (added) => (passages = [...passages, added]),
    ask: (cursor, move) =>
      (passages = passages.map((each) => (each.cursor === cursor ? { ...each, move } : each))),
    show(cursor) {
      replay.goTo(cursor);
      sync.follow(passageAt(cursor)!, true);
      // The button that was pressed is about to be hidden, and the keys must go on driving the replay.
      if (document.activeElement?.closest('.move'))
        passageAt(cursor)!
          .element.querySelector<HTMLElement>('[role=button]')!
          .focus({ preventScroll: true });
    }
  });

  $effect(() => {
    if (!isApart && passage) untrack(() => sync.follow(passage));
  });

  // On a phone, the reply to a move has room only under a pinned replay.
  $effect(() => {
    if (isNarrow && attempt?.moves.length) untrack(() => sync.follow(passage!, true));
  });

  // Scrolling may have left the replay within the first question, or past the last.
  $effect(() => {
    if (predicting) untrack(() => (step < run.marks[0] || step === run.length) && replay.goTo(0));
  });
</script>

<svelte:window
  onscroll={() => isApart || document.fullscreenElement || sync.onscroll()}
  onresize={() => isApart || document.fullscreenElement || sync.onresize()}
  onwheel={() => sync.release()}
  ontouchmove={() => sync.release()}
/>
<svelte:document onfullscreenchange={() => (presenting = !!document.fullscreenElement)} />

<div class="walkthrough wide" class:predicting>
  <figure
    aria-label="The replay, which follows the text"
    bind:this={stage}
    bind:offsetWidth={width}
  >
    <Replay
      bind:this={replay}
      {...replayOf(run)}
      isBesideProse={!isApart}
      {attempt}
      bind:step
      bind:lead
      bind:predicting
    />
  </figure>
  <!-- svelte-ignore a11y_no_static_element_interactions (the arrows drive the replay from a phrase too) -->
  <div class="text" onkeydown={(event) => directionOf(event)?.[0] && replay.obey(event)}>
    <div class="prose" inert={predicting} bind:this={prose}>{@render children()}</div>
  </div>
</div>

<style>
  .walkthrough {
    margin-block: 1rem 0;
  }
  figure {
    --above-player: 47svh;
    --least-player: 15rem;
    position: sticky;
    z-index: 3;
    top: 0;
    margin: 0;
    padding-top: 0.25rem;
    background: var(--paper);
    box-shadow:
      0 8px 8px var(--paper),
      var(--gutter) 0 var(--paper);
  }
  .predicting figure {
    --above-player: 0.5rem;
  }
  /* The text would give the answers away. It keeps its room, so that the reader keeps their place. */
  .predicting .prose {
    visibility: hidden;
  }
  .text {
    overflow-y: clip;
  }
  .prose {
    --gap: max(2.6rem, 9.5svh);
    padding-block: 0.5rem 8svh;
    font-size: 1.05rem;
    line-height: 1.45;
  }
  .prose > :global(h2) {
    margin-block: 0 0.3em;
    font-size: 1.2em;
    /* A link to it brings its first paragraph to the reading line. */
    scroll-margin-top: var(--reading-line, 66svh);
  }
  .prose > :global(p) {
    margin-block: 0 var(--gap);
    padding: 0.2rem 0 0.2rem 0.7rem;
    border-left: 4px solid var(--faint);
    color: var(--muted);
  }
  /* The first step waits until the replay is pinned, and a little longer. */
  .prose > :global(:is(p:first-child, p:first-child + .move)) {
    --gap: var(--first-gap, 16svh);
  }
  .prose > :global(.move) {
    margin-block: calc(0.5rem - var(--gap)) var(--gap);
  }
  /* What comes after an open question would give its answer away. */
  @media screen {
    .prose > :global(.move.open ~ *) {
      filter: blur(5px);
    }
  }
  .prose > :global(p:has([aria-current])) {
    border-color: var(--link);
    color: var(--ink);
  }
  @media (min-width: 36rem) and (orientation: landscape) {
    .walkthrough {
      display: grid;
      grid-template: 'text stage' / minmax(12rem, 1fr) minmax(0, 2.5fr);
      align-items: start;
      gap: 1.5rem;
    }
    figure {
      /* Where there is room, the whole picture shows under the lesson's title, before any scrolling. */
      --above-player: clamp(1.5rem, 100svh - 35rem, 10rem);
      top: 0.5rem;
      grid-area: stage;
      box-shadow: none;
    }
    .predicting figure {
      --above-player: 1rem;
      grid-column: 1 / -1;
    }
    .text {
      grid-area: text;
    }
    .prose {
      --gap: min(12svh, 5rem);
      --reading-line: min(22svh, 11rem);
      --first-gap: min(60svh, 28rem);
      padding-bottom: min(50svh, 21rem);
    }
  }
  @media print {
    .walkthrough {
      display: block;
    }
    figure {
      position: static;
    }
    .prose {
      --gap: 0.6rem;
      --first-gap: 0.6rem;
      padding-bottom: 0;
      translate: none !important;
    }
    .prose > :global(:is(p, .move)) {
      color: inherit;
    }
  }
</style>
