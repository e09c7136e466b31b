<script lang="ts">
  import { parts, type Lesson } from '$lib/course/lessons';
  import { msg } from '$lib/messages/message';
  import { replaySteps } from '$lib/player/step-memory';
  import PageHead from '$lib/site/PageHead.svelte';
  import { carried } from '$lib/ui/carried-state';
  import { pageUrl } from '$lib/ui/page-url';
  import type { PageProps } from './$types';
  import 'katex/dist/katex.min.css';

  export const snapshot = carried(replaySteps);

  const { data }: PageProps = $props();
  const { lessons, slug, Body } = $derived(data);
  const index = $derived(lessons.findIndex((lesson) => lesson.slug === slug));
  const { title, summary, part } = $derived(lessons[index]);
  const [previous, next]: (Lesson | undefined)[] = $derived([
    lessons[index - 1],
    lessons[index + 1]
  ]);
</script>

<PageHead {title} description={summary} />

<article class="prose">
  <header>
    <p class="eyebrow">Lesson {index + 1} · {parts[part].title}</p>
    <h1>{title}</h1>
    <p class="summary">{summary}</p>
  </header>
  <Body />
</article>
<nav class="screen-only" aria-label="Lessons">
  {#if previous}
    <a class="card" rel="prev" href={pageUrl(`lessons/${previous.slug}`)}>
      <span>← Previous</span>
      {previous.title}
    </a>
  {/if}
  <a
    class="card next"
    rel={next && 'next'}
    href={pageUrl(next ? `lessons/${next.slug}` : 'practice')}
  >
    <span>Next →</span>
    {next?.title ?? msg`Practice`}
  </a>
</nav>

<style>
  header {
    margin-block: clamp(1rem, 2.4vw, 1.8rem) 1rem;
  }
  h1 {
    margin: 0.15em 0 0.2em;
    font-size: clamp(1.7rem, 5vw, 2.5rem);
  }
  .summary {
    margin: 0;
    color: var(--muted);
    font: 1.02em/1.35 var(--sans);
  }

  nav {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.75rem;
    max-width: var(--column);
    margin-inline: auto;
  }
  a {
    padding: 0.7rem 1rem;
    font-weight: 600;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--link);
  }
  span {
    display: block;
    color: var(--muted);
    font-size: 0.85em;
    font-weight: 400;
  }
  .next {
    grid-column: 2;
    text-align: right;
  }
</style>
