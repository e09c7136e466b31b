<script lang="ts">
  import { FollowedLink } from '$lib/links/followed-link.svelte';
  import { plainLink } from '$lib/links/write-link';
  import { MAX_SEED, type Level } from '$lib/marking/problems';
  import Exercise from '$lib/practice/Exercise.svelte';
  import { lastProblem } from '$lib/practice/kept-attempts';
  import {
    exerciseOf,
    FIRST_PROBLEM,
    problemFields,
    problemName,
    readProblemLink,
    type ProblemLink
  } from '$lib/practice/problem-link';
  import ProblemChooser from '$lib/practice/ProblemChooser.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { pageUrl } from '$lib/ui/page-url';

  const followed = new FollowedLink(
    FIRST_PROBLEM,
    readProblemLink,
    (fields) => fields || (lastProblem() ?? problemFields(FIRST_PROBLEM))
  );
  const link = $derived(followed.state);
  const { seed, level } = $derived(link);
  const choose = (next: ProblemLink): void => followed.set(next, problemFields(next), 'push');
  const another = (): void => choose({ seed: (seed + 1) % (MAX_SEED + 1), level });
</script>

<PageHead
  title="Practice"
  description="Run the method yourself on a fresh problem, and have each step marked and each mistake explained."
/>

<div aria-busy={!followed.ready}>
  <div class="controls top">
    <h1>Solve it yourself</h1>
    {#if !link.own}
      <ProblemChooser {link} seedLabel="Problem" onchoose={choose} />
    {:else if link.variant}
      <span class="muted">Variant {link.variant}</span>
    {:else}
      <span class="muted">A given matrix, {problemName(link)}</span>
    {/if}
    <button class="button" onclick={another}>{link.own ? 'Other practice' : 'New problem'}</button>
  </div>
  <LinkFaults faults={followed.faults} isUsable={followed.isUsable} />

  <div class="awaited" hidden={!followed.isUsable}>
    {#key problemFields(link)}
      <Exercise {link} isChosen={followed.ready && followed.isUsable}>
        <a
          class="button"
          href={pageUrl('playground', plainLink({ ...exerciseOf(link), rule: 'paper', step: 0 }))}
        >
          Replay it
        </a>
        {#if !link.own && level < 3}
          <button class="button" onclick={() => choose({ seed, level: (level + 1) as Level })}>
            A harder one
          </button>
        {/if}
        <button class="button primary" onclick={another}>Another problem</button>
      </Exercise>
    {/key}
  </div>
</div>

<p class="muted">
  Your moves are kept in this browser, so you can leave and come back. New to the method?
  <a href={pageUrl('lessons/the-method')}>Read it first</a>.
  {#if !link.own}To practise on your own matrix, choose “Solve it yourself” under Share in the <a
      href={pageUrl('playground')}
    >
      playground
    </a>.{/if}
</p>

<style>
  .top {
    margin-block: 0.4rem;
  }
  h1 {
    margin: 0 auto 0 0;
    font-size: 1.4rem;
  }
  /* On a phone the problem needs the room, so the choice of one takes a single line. */
  @media (width < 40rem) {
    .top {
      flex-wrap: nowrap;
      justify-content: space-between;
      gap: 0.3rem;
      font-size: 0.88rem;
    }
    h1,
    .top :global(.label) {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .top :global(label) {
      gap: 0.25rem;
      min-width: 0;
    }
    .top :global(label:has(input)),
    button {
      flex: none;
    }
    .top :global(:is(select, input, button)) {
      padding-inline: 0.3rem;
    }
    .top :global(input) {
      width: 3.2rem;
    }
  }
  @media (width < 22.5rem) {
    .top:not(:lang(en)) {
      flex-wrap: wrap;
    }
  }
</style>
