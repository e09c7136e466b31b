<script lang="ts">
  import { page } from '$app/state';
  import type { Lesson } from '$lib/course/lessons';
  import { getProgress } from '$lib/course/progress.svelte';
  import { pageUrl } from '$lib/ui/page-url';

  const { lessons, detailed = false }: { lessons: Lesson[]; detailed?: boolean } = $props();
  const progress = getProgress();
</script>

<ol class:detailed>
  {#each lessons as { slug, title, summary, questions }, index (slug)}
    {@const done = questions.filter((name) => progress.has(slug, name)).length}
    <li>
      <a
        href={pageUrl(`lessons/${slug}`)}
        aria-current={page.params.slug === slug ? 'page' : undefined}
      >
        <span class="number">{index + 1}</span>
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
{#if progress.answered.length}
  <button class="button quiet" onclick={() => progress.reset()}>Reset progress</button>
{/if}

<style>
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
