<script lang="ts">
  import { say } from '$lib/marking/messages';
  import { causesOf, type Diagnosis } from '$lib/marking/mistakes';
  import { problemWithTraps } from '$lib/marking/problems';
  import type { Task } from '$lib/marking/task';
  import { textOf } from '$lib/messages/message';
  import { lessonUrl, pageUrl } from '$lib/ui/page-url';
  import { problemFields, type ProblemLink } from './problem-link';

  interface Props {
    /** A mistake, or a task that needed a hint. */
    about: Pick<Diagnosis, 'suspects'> | Task;
    link: ProblemLink;
    /** Away from the move, a mistake is told by its rule. */
    asRule?: boolean;
  }

  const { about, link, asRule = false }: Props = $props();
</script>

{#if 'suspects' in about}
  <!-- It must not lead a student out of their homework while that is under way. -->
  {@const similar =
    (asRule || !link.variant) && about.suspects.length && problemWithTraps(about.suspects, link)}
  {#each causesOf(about) as { text, lesson }, at (at)}
    <span>
      <a href={lessonUrl(lesson)}>
        {textOf(asRule ? say.rule({ mistake: about.suspects[at] }) : text)}
      </a>
    </span>
  {/each}
  {#if similar}
    <a class="similar" href={pageUrl('practice', problemFields(similar))}>
      Try a new problem with the same trap
    </a>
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
