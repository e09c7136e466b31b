<script lang="ts">
  import Opening from '$lib/course/figures/Opening.svelte';
  import Contents from '$lib/site/Contents.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<PageHead
  description="Learn to find the route of greatest capacity through a network by Kotov's method, replay it step by step, and try your own matrix."
/>

<div class="hero">
  <div class="pitch">
    <h1>How heavy a&nbsp;truck can get&nbsp;through?</h1>
    <p>
      Every bridge has a weight limit. Move the slider to find the heaviest load that can reach the
      Harbour.
    </p>
  </div>
  <div class="opening"><Opening /></div>
  <nav aria-label="Ways in">
    <a class="button primary" href={pageUrl('lessons/the-problem')}>Read the tutorial</a>
    <a href={pageUrl('lessons/example-1')}>Work through two examples</a>
    <a href={pageUrl('playground')}>Try your own network</a>
  </nav>
</div>

<h2>The course</h2>
<p class="lead muted">
  This puzzle is the <b>widest path problem</b>, which is also called the bottleneck or maximin path
  problem. The lessons teach a method for solving it that A. S. Kotov published in 2004, with
  pictures that you can play with.
</p>
<p class="lead muted">
  Once you know the method, you can <a href={pageUrl('practice')}>practise it</a> and have every
  step marked, or <a href={pageUrl('code')}>program it</a> and watch your code run. Teachers can
  <a href={pageUrl('teaching')}>show slides, set homework and mark a class</a>.
</p>
<Contents lessons={data.lessons} detailed />

<style>
  .hero {
    display: grid;
    grid-template: 'pitch' 'opening' 'ways' / minmax(0, 1fr);
    gap: 0.7rem;
    padding-top: 1rem;
  }
  .pitch {
    grid-area: pitch;
  }
  h1 {
    margin: 0 0 0.3em;
    font-size: clamp(1.55rem, 4vw, 3.25rem);
    font-weight: 700;
    line-height: 1.05;
  }
  .pitch p {
    margin: 0;
    font: clamp(1rem, 1.7vw, 1.35rem) / 1.4 var(--serif);
  }
  .opening {
    --view-height: clamp(17rem, min(92vw, 100svh - 20rem), 30rem);
    grid-area: opening;
  }
  nav {
    grid-area: ways;
    display: grid;
    gap: 0.7rem;
    font-size: 1.12rem;
    font-weight: 600;
    text-align: center;
  }
  nav a:not(:hover) {
    text-decoration: none;
  }
  .button {
    min-height: 3.1rem;
    margin-bottom: 0.4rem;
  }
  h2 {
    margin: 3rem 0 0;
    font-size: 1.9rem;
  }
  .lead {
    max-width: var(--column);
    font-size: 1.1rem;
  }
  @media (min-width: 40rem) and (orientation: landscape) {
    .hero {
      grid-template: 'pitch opening' 'ways opening' / minmax(0, 1fr) minmax(0, 2.45fr);
      gap: 1.8rem 3vw;
    }
    .opening {
      --view-height: clamp(15rem, min(46vw, 100svh - 12rem), 36rem);
    }
    .pitch {
      align-self: end;
    }
    nav {
      align-self: start;
      max-width: 16rem;
      text-align: left;
    }
  }
</style>
