<script lang="ts">
  import { STAGES } from '$lib/algorithms/kotov/run';
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import type { Mistake } from '$lib/marking/mistakes';
  import { faultsOf } from '$lib/marking/transcript';
  import { textOf } from '$lib/messages/message';
  import { pageUrl } from '$lib/ui/page-url';
  import Sentence from '$lib/ui/Sentence.svelte';
  import { recall } from '$lib/ui/tab-memory';
  import type { Snippet } from 'svelte';
  import { handInFields } from './hand-in';
  import HelpLinks from './HelpLinks.svelte';
  import type { ProblemLink } from './problem-link';
  import { verdictOf } from './record';

  const { attempt, link, children }: { attempt: Attempt; link: ProblemLink; children: Snippet } =
    $props();
  const { turns } = $derived(attempt.transcript);
  const MOST_LISTED = 3;
  /** The rules that the most mistakes point to. */
  const suspects = $derived.by(() => {
    const all = turns.flatMap(faultsOf).flatMap((fault) => fault.suspects);
    const times = (suspect: Mistake): number => all.filter((other) => other === suspect).length;
    return [...new Set(all)].sort((a, b) => times(b) - times(a)).slice(0, MOST_LISTED);
  });
  const shown = $derived(
    new Map(turns.filter((turn) => turn.outcome === 'shown').map(({ task }) => [task.stage, task]))
  );
  const handIn = $derived(handInFields({ link, moves: attempt.moves, name: recall('name') }));
</script>

<section
  aria-label="Summary"
  tabindex="-1"
  {@attach (section) => section.focus({ preventScroll: innerWidth > 736 })}
>
  <p class="answer"><Sentence message={attempt.frame.narration} /></p>
  <div class="controls">
    <h2>{textOf(verdictOf(attempt.transcript))}</h2>
    <a class="button" href={pageUrl('practice/attempt', handIn)}>Hand it in</a>
    {@render children()}
  </div>
  {#if suspects.length || shown.size}
    <ul aria-label="Worth revisiting">
      {#each suspects as suspect (suspect)}
        <li>Worth revisiting: <HelpLinks about={{ suspects: [suspect] }} {link} asRule /></li>
      {/each}
      {#each [...shown].sort(([a], [b]) => a - b) as [stage, about] (stage)}
        <li>
          You were shown step {stage}°, “{textOf(STAGES[stage - 1].task)}”. <HelpLinks
            {about}
            {link}
          />
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  section {
    padding-bottom: 0.4rem;
    outline: none;
  }
  .answer {
    margin: 0 0 0.4rem;
    font: 1.05rem/1.3 var(--serif);
  }
  .controls {
    gap: 0.4rem;
  }
  h2 {
    margin: 0 auto 0 0;
    font: 650 1.1rem var(--sans);
  }
  ul {
    margin: 0.3rem 0 0;
    padding-left: 1.1rem;
  }
  li {
    padding-block: 0.15rem;
  }
</style>
