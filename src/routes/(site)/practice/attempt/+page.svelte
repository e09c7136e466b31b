<script lang="ts">
  import { runOf } from '$lib/algorithms/kotov/run';
  import { FollowedLink } from '$lib/links/followed-link.svelte';
  import { plainLink } from '$lib/links/write-link';
  import { practiceTasks } from '$lib/marking/practice-tasks';
  import { tallyOf, transcriptOf } from '$lib/marking/transcript';
  import { textOf } from '$lib/messages/message';
  import { LONGEST_SIGNATURE } from '$lib/network/names';
  import Replay from '$lib/player/Replay.svelte';
  import { attemptViews } from '$lib/practice/attempt-views';
  import AttemptSheet from '$lib/practice/AttemptSheet.svelte';
  import { handInFields, readHandIn, type HandIn } from '$lib/practice/hand-in';
  import { exerciseOf, FIRST_PROBLEM, problemName } from '$lib/practice/problem-link';
  import { attemptTimeline, record, verdictOf } from '$lib/practice/record';
  import PageHead from '$lib/site/PageHead.svelte';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { addressOf, pageUrl } from '$lib/ui/page-url';
  import { remember } from '$lib/ui/tab-memory';
  import { GraphLayout } from '$lib/views/graph/graph-layout.svelte';

  const followed = new FollowedLink<HandIn | undefined>(undefined, readHandIn);
  const handIn = $derived(followed.isUsable ? followed.state : undefined);
  const [link, moves] = $derived([handIn?.link, handIn?.moves ?? []]);
  const exercise = $derived(link && exerciseOf(link));
  const run = $derived(exercise && runOf(exercise));
  const transcript = $derived(run && transcriptOf(practiceTasks(run), moves, run.problem.network));
  const step = keyedState(() => moves, 0);
  const layout = new GraphLayout(() => exercise ?? exerciseOf(FIRST_PROBLEM));
  let name = $derived(handIn?.name ?? '');
  let replay = $state<HTMLElement>();

  const fields = (): string => handInFields({ ...handIn!, name: name.trim() });

  /** The tab keeps the name too, for the next time that something is handed in. */
  function rename(typed: string): void {
    name = typed;
    remember('name', typed.trim());
    if (!followed.faults.length) followed.address.show(fields());
  }

  function show(shown: number): void {
    step.current = shown;
    replay?.scrollIntoView({ block: 'nearest' });
  }
</script>

<PageHead
  title="An attempt, handed in"
  description="Replay a learner’s own moves, mistakes and hints on a practice problem, or print them."
/>

<div class="attempt" aria-busy={!followed.ready}>
  <h1>
    {link
      ? `Attempt at ${link.own && !link.variant ? 'the route ' : ''}${problemName(link)}`
      : 'An attempt, handed in'}
  </h1>
  <LinkFaults faults={followed.faults} isUsable={followed.isUsable} />
  {#if handIn && run && transcript}
    <div class="awaited">
      <p>
        <b>
          {textOf(verdictOf(transcript))}.
        </b>
        {textOf(record.help(tallyOf(transcript)))}.
      </p>
      <div class="controls">
        <label>
          Name
          <input
            type="text"
            maxlength={LONGEST_SIGNATURE}
            autocomplete="name"
            bind:value={() => name, rename}
          />
        </label>
        <span class="controls screen-only">
          <button class="button" onclick={() => print()}>Print</button>
          <CopyButton label="Copy the link" text={() => addressOf('practice/attempt', fields())} />
        </span>
        {#if !name.trim()}<b class="screen-only" data-role="candidate">
            Type your name before you copy the link.
          </b>{/if}
      </div>
      <p class="muted">
        <span class="screen-only">
          Nothing is sent anywhere: give your teacher the link or the printed page.
        </span>
        This record is not proof against cheating. Anyone can start again, or edit the link.
      </p>
      <div class="attempt-views screen-only" bind:this={replay}>
        <Replay
          name="The learner’s moves"
          timeline={attemptTimeline(run, transcript)}
          views={attemptViews}
          hasTabs
          graph={{ layout }}
          bind:step={step.current}
        >
          {#snippet actions()}
            <a
              class="button"
              href={pageUrl('slides', plainLink({ ...run.problem, rule: 'paper', step: 0 }))}
            >
              Solution as slides
            </a>
          {/snippet}
        </Replay>
      </div>
      <AttemptSheet {run} {transcript} onshow={show} />
    </div>
  {:else if followed.isUsable}
    <p class="awaited">
      Finish a <a href={pageUrl('practice')}>practice problem</a> and choose “Hand it in”. This page then
      replays your moves, and gives you a link or a printout for your teacher.
    </p>
  {/if}
</div>

<style>
  .attempt {
    --above-player: 14rem;
    --least-player: 30rem;
  }
  h1 {
    margin: 0.7rem 0 0.3rem;
    font-size: 1.4rem;
  }
  [data-role] {
    color: var(--colour);
  }
  p {
    margin: 0.3rem 0;
  }
  @media (width < 46rem) {
    .attempt {
      --above-player: 1rem;
    }
  }
  @media print {
    input[type='text'] {
      width: 24rem;
      border-width: 0 0 1px;
      border-radius: 0;
    }
  }
</style>
