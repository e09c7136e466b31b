<script lang="ts">
  import { mistakes, type Diagnosis } from '$lib/marking/mistakes';
  import type { Task } from '$lib/marking/task';
  import { problemWithTraps } from '$lib/marking/traps';
  import { pageUrl } from '$lib/ui/page-url';
  import { problemFields, type ProblemLink } from './problem-link';

  /** Where to turn after a hint for a task, or after a mistake in the problem of `link`. */
  const { about, link }: { about: Pick<Diagnosis, 'suspects'> | Task; link: ProblemLink } =
    $props();
  const lessonUrl = (lesson: string): string => pageUrl(...`lessons/${lesson}`.split('#'));
</script>

{#if 'suspects' in about}
  {@const similar = problemWithTraps(about.suspects, link)}
  {#each about.suspects as suspect (suspect)}
    <span><a href={lessonUrl(mistakes[suspect].lesson)}>{mistakes[suspect].rule}</a>.</span>
  {/each}
  {#if similar}
    <a class="similar" href={pageUrl('practice', problemFields(similar))}>Same trap, new problem</a>
  {/if}
{:else}
  <a href={lessonUrl(about.lesson)}>See the lesson</a>
{/if}

<style>
  span {
    margin-right: 0.3em;
  }
  .similar {
    padding: 0 0.45em;
    border: 1px solid var(--edge);
    border-radius: 1em;
    background: var(--card);
    color: var(--ink);
    font-size: 0.92em;
    text-decoration: none;
    white-space: nowrap;
  }
</style>
