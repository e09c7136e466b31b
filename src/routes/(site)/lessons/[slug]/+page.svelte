<script lang="ts">
  import { parts } from '$lib/course/lessons';
  import { replaySteps } from '$lib/player/step-memory';
  import LessonLinks from '$lib/site/LessonLinks.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import 'katex/dist/katex.min.css';
  import type { PageProps } from './$types';

  export const snapshot = replaySteps;

  const { data }: PageProps = $props();
  const { lessons, slug, Body } = $derived(data);
  const index = $derived(lessons.findIndex((lesson) => lesson.slug === slug));
  const { title, summary, part } = $derived(lessons[index]);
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
<LessonLinks previous={lessons[index - 1]} next={lessons[index + 1]} />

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
</style>
