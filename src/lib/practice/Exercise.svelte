<script lang="ts">
  import { runOf } from '$lib/algorithms/kotov/run';
  import { Attempt } from '$lib/marking/attempt.svelte';
  import { movesText, type Move } from '$lib/marking/moves';
  import { movesIn } from '$lib/marking/read-moves';
  import { practiceTasks } from '$lib/marking/practice-tasks';
  import { textOf } from '$lib/messages/message';
  import TaskPanel from '$lib/player/TaskPanel.svelte';
  import { keepFocus, singleClicks } from '$lib/ui/attachments';
  import Notation from '$lib/ui/Notation.svelte';
  import { GraphLayout } from '$lib/views/graph/graph-layout.svelte';
  import Stages from '$lib/views/Stages.svelte';
  import ViewGrid from '$lib/views/ViewGrid.svelte';
  import { untrack, type Snippet } from 'svelte';
  import { attemptViews } from './attempt-views';
  import HelpLinks from './HelpLinks.svelte';
  import { ATTEMPTS_KEY, keepMoves, keptMoves } from './kept-attempts';
  import { exerciseOf, problemFields, type ProblemLink } from './problem-link';
  import Review from './Review.svelte';

  interface Props {
    /** It must not change: another problem needs another exercise. */
    link: ProblemLink;
    /** False while the page holds a problem that the learner did not ask for. */
    isChosen: boolean;
    children: Snippet;
  }

  const { link, isChosen, children }: Props = $props();
  const { positions, ...problem } = untrack(() => exerciseOf(link));
  const key = untrack(() => problemFields(link));
  const run = runOf(problem);
  let isKept = $state(true);
  /** What “Start again” put away, until the next move. */
  let cleared = $state.raw<Move[]>();
  const attempt = new Attempt(run, () => practiceTasks(run), keep);
  const { frame } = $derived(attempt);
  const picker = $derived(attempt.transcript.open && attempt);
  const layout = new GraphLayout(() => ({ ...problem, positions }));

  function keep(): void {
    cleared = undefined;
    isKept = keepMoves(key, movesText(attempt.moves));
  }

  function takeUp(): void {
    attempt.moves = movesIn(keptMoves(key), problem.network).moves;
  }

  function restart(): void {
    const { moves } = attempt;
    attempt.moves = cleared ?? [];
    keep();
    if (moves.length) cleared = moves;
  }

  $effect.pre(() => {
    if (!isChosen) return;
    untrack(() => {
      takeUp();
      keepMoves(key, keptMoves(key));
    });
  });
</script>

<svelte:window
  onstorage={({ key: changed }) =>
    changed === ATTEMPTS_KEY && keptMoves(key) !== movesText(attempt.moves) && takeUp()}
/>

{#if !isKept}
  <p class="notice" role="alert" data-role="candidate">
    This browser is not storing your moves, so a reload would lose them.
  </p>
{/if}
<div class="card" tabindex="-1" {@attach keepFocus} {@attach singleClicks}>
  <div class="top">
    <b><Notation text={textOf(frame.title)} /></b>
    <Stages stages={run.stages} stage={frame.stage} />
    {#if cleared || attempt.moves.length}
      <button class="button quiet" onclick={restart}>
        {cleared ? 'Bring my moves back' : 'Start again'}
      </button>
    {/if}
  </div>
  <div class="views attempt-views">
    <ViewGrid
      network={run.network}
      {frame}
      views={attemptViews}
      arrangement="replay"
      graph={{ layout }}
      onarc={picker && ((arc, twoWay) => picker.pickArc(arc, twoWay))}
      onvertex={picker && ((vertex) => picker.pickVertex(vertex))}
      onbranch={picker?.current && ((route) => picker.pick(route))}
    />
  </div>
  <div class="bottom">
    {#if attempt.transcript.open}
      <TaskPanel {attempt}>
        {#snippet help(about)}<HelpLinks {about} {link} />{/snippet}
      </TaskPanel>
    {:else}
      <Review {attempt} {link}>{@render children()}</Review>
    {/if}
  </div>
</div>

<style>
  .card {
    container: player / inline-size;
    padding: 0 clamp(0.55rem, 2vw, 1rem) 0.2rem;
    outline: none;
  }
  .notice {
    margin: 0 0 0.4rem;
  }
  .top {
    display: grid;
    grid-template: 'title stages again' 2.3rem / 1fr auto 1fr;
    align-items: center;
  }
  .top button {
    grid-area: again;
    justify-self: end;
    min-height: 1.9rem;
    padding: 0 0.4rem;
    font-size: 0.9rem;
    white-space: nowrap;
  }
  .views {
    height: clamp(20rem, 100svh - 16.2rem, 40rem);
  }
  .bottom {
    margin-top: 0.3rem;
    padding-top: 0.45rem;
    border-top: 1px solid var(--rule);
  }
  @container player (width < 46rem) {
    .top {
      grid-template: 'title again' 2.1rem 'stages stages' / 1fr auto;
      margin-bottom: 0.3rem;
    }
    .top > :global(ol) {
      grid-area: stages;
    }
    .views {
      height: clamp(21rem, 100svh - 22rem, 34rem);
    }
    @media (height < 32rem) {
      .views {
        height: max(13rem, 100svh - 9rem);
      }
    }
  }
</style>
