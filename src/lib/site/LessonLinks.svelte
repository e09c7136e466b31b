<script lang="ts">
  import type { Lesson } from '$lib/course/lessons';
  import { pageUrl } from '$lib/ui/page-url';

  const { previous, next }: { previous?: Lesson; next?: Lesson } = $props();
</script>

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
    {next?.title ?? 'Practice'}
  </a>
</nav>

<style>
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
