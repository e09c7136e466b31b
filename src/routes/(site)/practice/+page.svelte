<script lang="ts">
  import { plainLink } from '$lib/links/link';
  import { generateProblem, type Level } from '$lib/marking/problems';
  import Exercise from '$lib/practice/Exercise.svelte';
  import { LinkedProblem } from '$lib/practice/linked-problem.svelte';
  import { MAX_SEED } from '$lib/practice/problem-link';
  import ProblemChooser from '$lib/practice/ProblemChooser.svelte';
  import { runOf } from '$lib/replay/branch-run';
  import PageHead from '$lib/site/PageHead.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { pageUrl } from '$lib/ui/page-url';

  const linked = new LinkedProblem();
  const run = $derived(runOf(linked.own ?? generateProblem(linked.seed, linked.level)));
  const next = (): void => linked.choose({ seed: (linked.seed + 1) % (MAX_SEED + 1) });
</script>

<PageHead
  title="Practice"
  description="Run the method yourself on a fresh problem, and have each step marked and each mistake explained."
/>

<div class="controls top">
  <h1>Solve it yourself</h1>
  {#if linked.own}
    <span class="muted">
      Your matrix from the playground{linked.tried ? `, with ${linked.tried}` : ''}
    </span>
  {:else}
    <ProblemChooser {linked} seedLabel="Problem" />
  {/if}
  <button class="button" onclick={next}>New problem</button>
</div>
<LinkFaults faults={linked.faults} isUsable={linked.isUsable} />

<div aria-busy={!linked.ready} hidden={!linked.isUsable}>
  <div class="awaited">
    {#key run}
      <Exercise {run} own={linked.own}>
        <button class="button primary" onclick={next}>Another problem</button>
        {#if linked.level < 3}
          <button
            class="button"
            onclick={() => linked.choose({ level: (linked.level + 1) as Level })}
          >
            A harder one
          </button>
        {/if}
        <a
          class="button"
          href={pageUrl('playground', plainLink({ ...run.problem, rule: 'paper', step: 0 }))}
        >
          Replay this one
        </a>
      </Exercise>
    {/key}
  </div>
</div>

<p class="muted">
  New to the method? <a href={pageUrl('lessons/the-method')}>Read it first</a>. To practise on your
  own matrix, choose “Solve it yourself” in the <a href={pageUrl('playground')}>playground</a>.
  Teachers can
  <a href={pageUrl('practice/worksheet')}>print a worksheet with its answer key</a>.
</p>

<style>
  .top {
    margin-block: 0.6rem;
  }
  h1 {
    margin: 0 auto 0 0;
    font-size: 1.5rem;
  }
</style>
