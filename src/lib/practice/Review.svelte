<script lang="ts">
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import { mistakes } from '$lib/marking/mistakes';
  import { pageUrl } from '$lib/ui/page-url';
  import type { Snippet } from 'svelte';

  const { attempts, children }: { attempts: Attempt[]; children: Snippet } = $props();
  const clean = $derived(
    attempts.filter((one) => one.outcome === 'right' && !one.mistakes.length).length
  );
  const made = $derived([...new Set(attempts.flatMap((one) => one.mistakes))]);
  const shown = $derived(attempts.some(({ outcome }) => outcome === 'shown'));
</script>

<section aria-label="Summary" tabindex="-1" {@attach (section) => section.focus()}>
  <h2>Solved: {clean} of {attempts.length} steps right first time</h2>
  {#if made.length || shown}
    <p>Worth revisiting:</p>
    <ul>
      {#each made as mistake (mistake)}
        {@const [topic, lesson] = mistakes[mistake]}
        <li><a href={pageUrl(`lessons/${lesson}`)}>{topic}</a></li>
      {/each}
      {#if shown}<li>
          <a href={pageUrl('lessons/the-method')}>The steps that you asked to be shown</a>
        </li>{/if}
    </ul>
  {:else}
    <p>There is nothing to revisit.</p>
  {/if}
  <div class="controls">{@render children()}</div>
</section>

<style>
  section {
    padding-bottom: 0.5rem;
    outline: none;
  }
  h2,
  p,
  ul {
    margin: 0 0 0.5rem;
  }
  h2 {
    font-size: 1.3rem;
  }
  li {
    padding-block: 0.15rem;
  }
</style>
