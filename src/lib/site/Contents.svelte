<script lang="ts">
  import { page } from '$app/state';
  import { parts, type Lesson } from '$lib/course/lessons';
  import { getProgress } from '$lib/course/progress.svelte';
  import { singleClicks } from '$lib/ui/attachments';
  import { pageUrl } from '$lib/ui/page-url';

  const { lessons, detailed = false }: { lessons: Lesson[]; detailed?: boolean } = $props();
  const progress = getProgress();
  const canUndo = $derived(progress.erased.length > 0);
</script>

{#each Object.entries(parts) as [part, { title: heading, aim }] (part)}
  {@const first = lessons.findIndex((lesson) => lesson.part === part)}
  {#if detailed}<h3>{heading} <span class="muted">{aim}</span></h3>{:else}<p class="eyebrow">
      {heading}
    </p>{/if}
  <ol class:detailed aria-label={heading} start={first + 1}>
    {#each lessons.filter((lesson) => lesson.part === part) as { slug, title, summary, questions }, index (slug)}
      {@const done = questions.filter((name) => progress.has(slug, name)).length}
      <li>
        <a
          href={pageUrl(`lessons/${slug}`)}
          aria-current={page.params.slug === slug ? 'page' : undefined}
        >
          <span class="number">{first + index + 1}</span>
          <span>
            <b>{title}</b>{#if detailed}<span class="summary">{summary}</span>{/if}
          </span>
          {#if done}
            <span class="done">
              {done === questions.length ? '✓' : ''}
              {done}/{questions.length}<span class="unseen"> questions answered</span>
            </span>
          {/if}
        </a>
      </li>
    {/each}
  </ol>
{/each}
{#if canUndo || progress.answered.length}
  <button
    class="button quiet"
    onclick={() => (canUndo ? progress.undoReset() : progress.reset())}
    {@attach singleClicks}
  >
    {canUndo ? 'Bring my progress back' : 'Reset progress'}
  </button>
{/if}

<style>
  h3 {
    margin: 1.6rem 0 0.4rem;
    padding-bottom: 0.4rem;
    border-bottom: 1px solid var(--rule);
    font-size: 1.3rem;
  }
  h3 span {
    display: inline-block;
    font: 1rem/1.4 var(--sans);
    letter-spacing: 0;
  }
  .eyebrow {
    margin: 0.4rem 0.5rem 0.1rem;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .detailed {
    columns: 24rem;
    column-gap: 2.5rem;
  }
  li {
    break-inside: avoid;
  }
  a {
    position: relative;
    display: grid;
    grid-template-columns: 1.6rem 1fr auto;
    align-items: baseline;
    gap: 0.4rem;
    padding: 0.35rem 0.5rem;
    border-radius: 6px;
    color: inherit;
    text-decoration: none;
  }
  a:hover,
  [aria-current] {
    background: var(--well);
  }
  b {
    font-weight: 500;
  }
  .detailed a {
    padding-block: 0.6rem;
  }
  .detailed b {
    color: var(--link);
    font: 600 1.15rem var(--serif);
  }
  .number,
  .summary {
    display: block;
    color: var(--muted);
  }
  .done {
    color: var(--optimal);
    font-size: 0.9em;
    font-weight: 600;
  }
</style>
