<script lang="ts" generics="Played extends Timeline">
  // The one replay. It plays any timeline in any views, and knows no algorithm.
  import { pushState } from '$app/navigation';
  import { page } from '$app/state';
  import { clamp } from '$lib/layout/geometry';
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import type { Task } from '$lib/marking/task';
  import { textOf } from '$lib/messages/message';
  import type { Detail } from '$lib/network/network';
  import { AT_ANSWER, matchingCursor, type Details, type Timeline } from '$lib/timeline/timeline';
  import { stepOfLine } from '$lib/timeline/working';
  import Fitted from '$lib/ui/Fitted.svelte';
  import Notation from '$lib/ui/Notation.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import Sentence from '$lib/ui/Sentence.svelte';
  import Legend from '$lib/views/Legend.svelte';
  import Stages from '$lib/views/Stages.svelte';
  import { viewsFor } from '$lib/views/standard-views.svelte';
  import { withAlternatives, type GraphOptions, type View } from '$lib/views/view';
  import ViewGrid from '$lib/views/ViewGrid.svelte';
  import { onMount, type Snippet } from 'svelte';
  import { obeyKey, Player } from './player.svelte';
  import PlayerOptions from './PlayerOptions.svelte';
  import type { Predictor } from './Prediction.svelte';
  import { remember } from './step-memory';
  import Transport from './Transport.svelte';

  type Shown = ReturnType<Played['frameAt']>;

  interface Props {
    /** It tells the replay from others on its page. */
    name: string;
    timeline: Played;
    step?: number;
    first?: number;
    last?: number;
    /** What is shown at `AT_ANSWER`, in place of the last step. */
    opening?: Shown;
    views?: readonly View<Shown>[];
    /** As a figure, it shows all its views alike, and is as high as they are. */
    isFigure?: boolean;
    lead?: string;
    hasTabs?: boolean;
    hasStages?: boolean;
    graph?: GraphOptions;
    /** Whether prose beside it tells its steps. It then shows no sentence, and when narrow, only one view. */
    isBesideProse?: boolean;
    /** A question that the page puts at this step. The views take its picks, and stepping on skips it. */
    attempt?: Attempt;
    /** With it, Predict is offered. It is fetched when that is switched on. */
    predictor?: () => Promise<Predictor<Played>>;
    predicting?: boolean;
    /** The timeline's own detail. With the other two, the reader can choose another. */
    detail?: Detail;
    details?: Details;
    ondetail?: (detail: Detail) => void;
    /** The fields of a link to a step's slide. Without one, the slides open over the page. */
    link?: (cursor: number) => string | undefined;
    linkTarget?: '_blank';
    /** Further buttons at the top of the menu, and settings under its own. */
    actions?: Snippet;
    more?: Snippet;
    /** What stands under the views. */
    children?: Snippet;
  }

  let {
    name,
    timeline,
    first = 0,
    last,
    step = $bindable(first),
    opening,
    views = viewsFor(timeline.network),
    isFigure,
    lead = $bindable(),
    hasTabs,
    hasStages = true,
    graph,
    isBesideProse,
    attempt: offered,
    predictor,
    predicting = $bindable(),
    detail,
    details,
    ondetail,
    link,
    linkTarget,
    actions,
    more,
    children
  }: Props = $props();

  let card: HTMLElement;
  let [canPresent, presenting] = $state([true, false]);
  let predict = $state.raw<Predictor<Played> & typeof import('./Prediction.svelte')>();

  const end = $derived(Math.min(last ?? Infinity, timeline.length));
  const isAtAnswer = $derived(step === AT_ANSWER);
  const cursor = $derived(isAtAnswer && predict ? first : clamp(step, first, end));
  const attempt = $derived(predict && cursor < end ? predict.attemptAt(timeline, cursor) : offered);
  const asking = $derived(attempt?.transcript.open && attempt);
  const isOpening = $derived(isAtAnswer && !predict && !!opening);
  const frame = $derived(
    (attempt?.frame ?? (isOpening ? opening : timeline.frameAt(cursor))) as Shown
  );
  const choices = $derived(views.flatMap(withAlternatives));
  const leader = $derived(choices.find((view) => view.name === lead) ?? views[0]);
  const isNarrated = $derived(views.some(({ narrates }) => narrates));

  const player = new Player(
    () => ({
      cursor,
      first,
      last: end,
      marks: timeline.marks,
      held: !!predict && !!asking,
      isOpening,
      duration: frame.duration
    }),
    moveTo
  );

  export function goTo(cursor: number): void {
    player.goTo(cursor);
  }

  export function obey(event: KeyboardEvent): void {
    obeyKey(player, event);
  }

  function moveTo(next: number): void {
    const taskAt = (at: number): Task | undefined => predict!.predictionAt(timeline, at);
    if (predict && !asking && next === cursor + 1) step = predict.stepAfter(taskAt, cursor, end);
    else if (predict && next === cursor - 1) step = predict.stepBefore(taskAt, cursor, first, end);
    else step = next;
  }

  function chooseDetail(chosen: Detail): void {
    // A whole iteration at a step leaves nothing to ask.
    if (chosen === 'iteration') [predict, predicting] = [undefined, false];
    step = matchingCursor(timeline, step, details![chosen]!);
    ondetail!(chosen);
  }

  async function togglePredict(): Promise<void> {
    const parts = predict
      ? undefined
      : await Promise.all([predictor!(), import('./Prediction.svelte')]);
    [predict, predicting] = [parts && { ...parts[0], ...parts[1] }, !!parts];
    if (predict && step >= end) step = first;
    if (predict && detail === 'iteration') chooseDetail('vertex');
  }

  async function present(): Promise<void> {
    await (presenting ? document.exitFullscreen() : card.requestFullscreen());
    card.focus();
  }

  /** The slides are a state of the page, so that Back leaves them. */
  async function openSlides(): Promise<void> {
    player.pause();
    if (presenting) await document.exitFullscreen();
    pushState('', { slidesOf: name });
  }

  // A class on the page, since with `:has` the browser would search the page at every step.
  const asks = $derived(!!predict && cursor < end);
  $effect(() => {
    if (!asks) return;
    document.body.classList.add('predict-asks');
    return () => document.body.classList.remove('predict-asks');
  });

  onMount(() => {
    canPresent = document.fullscreenEnabled;
    return remember({ element: card!, cursor: () => cursor, goTo });
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (the keys drive the replay that holds the focus) -->
<div
  class="player card"
  class:fills={!isFigure && views.length > 0}
  class:compact={isBesideProse}
  class:narrated={isNarrated}
  class:asks
  role="group"
  aria-label={name}
  tabindex="0"
  bind:this={card}
  onkeydown={obey}
  onfullscreenchange={() => (presenting = document.fullscreenElement === card)}
>
  <div class="top">
    <strong><Notation text={textOf(frame.title)} /></strong>
    <div class="stages">
      {#if hasStages && !isOpening}<Stages stages={timeline.stages} stage={frame.stage} />{/if}
    </div>
    <div class="controls screen-only">
      {#if predict}<button class="button quiet" onclick={togglePredict}>
          Stop predicting
        </button>{/if}
      {#if presenting}<button class="button quiet" onclick={present}>Leave full screen</button>{/if}
      <PlayerOptions {player} {detail} {details} ondetail={ondetail && chooseDetail} {settings}>
        {#snippet uses(close)}
          {#if predictor && !predict && (detail !== 'iteration' || ondetail)}
            <button
              class="button"
              title="Stop and ask me before each step"
              onclick={() => (close(), togglePredict())}
            >
              Predict
            </button>
          {/if}
          {#if !link}
            <button class="button" onclick={() => (close(), openSlides())}>Slides</button>
          {:else if link(cursor)}
            <a class="button" href={pageUrl('slides', link(cursor))} target={linkTarget}>Slides</a>
          {/if}
          {@render actions?.()}
          {#if canPresent && !presenting}
            <button class="button" onclick={() => (close(), present())}>Present</button>
          {/if}
        {/snippet}
      </PlayerOptions>
    </div>
  </div>
  <div class="views">
    <ViewGrid
      network={timeline.network}
      {frame}
      {views}
      arrangement={isFigure ? 'figure' : 'replay'}
      bind:lead
      hasTabs={hasTabs || !!predict || isNarrated || leader !== views[0]}
      order={timeline.order}
      graph={{
        ...graph,
        interest: timeline.interest,
        ...(asking && { onground: undefined, children: undefined })
      }}
      online={(line) => goTo(stepOfLine((at) => timeline.frameAt(at).working, line, cursor))}
      onarc={asking && ((arc, twoWay) => asking.pickArc(arc, twoWay))}
      onvertex={asking &&
        ((vertex) => asking.pickVertex(vertex, !views.some((view) => view.name === 'matrix')))}
    />
    {@render children?.()}
  </div>
  <div class="bottom">
    {#if !isNarrated && (predict || isBesideProse)}
      <p class="unseen" role="status">
        {#if !predict || !asking}<Sentence message={frame.narration} />{/if}
      </p>
    {:else if !isNarrated}
      <p class="box" role="status">
        <Fitted subject={frame}><Sentence message={frame.narration} /></Fitted>
      </p>
    {/if}
    {#if predict}
      <predict.default
        {attempt}
        narration={frame.narration}
        oncontinue={cursor < end ? () => goTo(cursor + 1) : undefined}
        onback={cursor > first ? () => goTo(cursor - 1) : undefined}
      />
    {/if}
    <Transport {player} />
  </div>
</div>

{#snippet settings(close: () => void)}
  {@render more?.()}
  {#if !isFigure && views.length > 1}
    <hr />
    <p class="eyebrow">Large view</p>
    <div class="leads" role="group" aria-label="Large view">
      {#each choices as view (view.name)}
        <button
          class="button"
          aria-pressed={view === leader}
          onclick={() => (close(), (lead = view.name))}
        >
          {view.title}
        </button>
      {/each}
    </div>
  {/if}
  {#if views.length && timeline.legend}
    <hr />
    <Legend entries={timeline.legend.map(([role, meaning]) => [role, textOf(meaning)])} />
  {/if}
{/snippet}

{#if page.state.slidesOf === name}
  {#await import('./slides/SlidesOverPage.svelte') then { default: SlidesOverPage }}
    <SlidesOverPage
      deck={{
        timeline,
        views: views as View[],
        placement: graph?.layout?.placement ?? graph?.placement,
        first,
        last: end
      }}
      bind:step={() => cursor, goTo}
      onclose={() => card?.focus({ preventScroll: true })}
    />
  {/await}
{/if}

<style>
  .player {
    container: player / inline-size;
    display: flex;
    flex-direction: column;
    font: 1rem/1.4 var(--sans);
    text-align: left;
    break-inside: avoid;
  }
  .fills {
    position: relative;
    z-index: 1;
    contain: size layout style;
    height: clamp(
      var(--least-player, 20rem),
      100svh - var(--above-player, 1.5rem),
      var(--player-height, 41rem)
    );
  }
  /* Until the last step of Predict, nothing round the replay may give an answer away. */
  :global(.predict-asks .spoiler),
  .asks :global(.slider i) {
    visibility: hidden;
  }
  .top {
    position: relative;
    display: grid;
    grid-template: 'title stages tools' 2.5em / minmax(0, 1fr) auto minmax(max-content, 1fr);
    align-items: center;
    padding: 0 0.3rem 0 1rem;
  }
  strong {
    grid-area: title;
    display: -webkit-box;
    overflow: hidden;
    line-height: 1.1;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    padding-block: 0.05em;
  }
  .stages {
    grid-area: stages;
  }
  .controls {
    grid-area: tools;
    flex-wrap: nowrap;
    justify-content: end;
    gap: 0;
    font-size: 0.9em;
  }
  .controls > :global(.button),
  .controls :global(summary) {
    min-height: 2rem;
    padding-inline: 0.5rem;
  }
  .views {
    flex: 1;
    padding: 0 0.6rem 0.3rem;
  }
  .fills .views {
    contain: size;
  }
  .bottom {
    padding: 0.45rem 1rem 0.3rem;
    border-top: 1px solid var(--rule);
  }
  @container player (width < 46rem) {
    .top {
      grid-template: 'title stages tools' 2.3em / minmax(0, auto) 1fr auto;
      column-gap: 0.4rem;
      padding: 0 0.2rem 0 0.6rem;
      font-size: 0.94em;
    }
    .stages :global(li:not([aria-current])) {
      display: none;
    }
    .bottom {
      padding-inline: 0.6rem;
    }
  }
  /* A view with its own sentences is too long for a phone, so the controls stay while it scrolls. */
  .narrated .bottom {
    padding-block: 0.15rem;
  }
  @media screen and (width < 62rem) {
    .narrated {
      --least-player: 38rem;
    }
  }
  @media screen and (width < 50rem) {
    .narrated {
      --least-player: 63rem;
    }
    .narrated .bottom {
      position: sticky;
      bottom: 0;
      z-index: 2;
      border-radius: 0 0 var(--radius) var(--radius);
      background: var(--card);
    }
  }
  .player:fullscreen {
    --view-height: min(56vh, 31vw);
    border-radius: 0;
    overflow: auto;
    font-size: clamp(1rem, min(2.75vh, 1.6vw), 3rem);
    outline: none;
  }
  .player:fullscreen .views {
    align-content: center;
  }
  @media print {
    .fills {
      height: 52rem;
      print-color-adjust: exact;
    }
    .narrated {
      height: 40rem;
      font-size: 0.85rem;
    }
  }

  /* Its height is fixed, so that nothing moves from step to step. */
  .box {
    --size: 1.14;
    --lines: 2;
    height: calc(var(--lines) * 1.32em);
    margin: 0 0 0.2rem;
    overflow-y: auto;
    font: calc(var(--size) * 1em) / 1.3 var(--serif);
    overflow-wrap: anywhere;
    contain: strict;
  }
  @container player (width < 54rem) {
    .box {
      --size: 1.05;
    }
  }
  @container player (width < 46rem) {
    .box {
      --size: 0.98;
      --lines: 3;
    }
    @media screen and (height < 32rem) {
      .box {
        --size: 0.9;
        --lines: 2;
      }
    }
  }
  @container player (width < 30rem) {
    .box {
      --size: 0.92;
      --lines: 4;
    }
  }

  .leads {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
  }
  .leads button {
    flex: 1 1 auto;
    padding-inline: 0.3rem;
  }

  /* Beside prose, a narrow replay keeps its other views in its menu. */
  @container player (width < 46rem) {
    @media screen {
      .compact :global(:is(.stages, .view-grid.as-replay .tabs, .view-grid.as-replay .rail)) {
        display: none;
      }
      .compact .bottom {
        padding-block: 0.15rem;
      }
    }
  }
</style>
