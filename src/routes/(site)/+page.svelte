<script lang="ts">
  import { onTable1 } from '$lib/network/table1';
  import Replay from '$lib/player/Replay.svelte';
  import { replaySteps } from '$lib/player/step-memory';
  import { runOf } from '$lib/replay/branch-run';
  import Contents from '$lib/site/Contents.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import type { PageProps } from './$types';

  export const snapshot = replaySteps;

  const { data }: PageProps = $props();
  const run = runOf(onTable1(5, 3));
  const ways = [
    {
      page: 'lessons/the-problem',
      name: 'Read the tutorial',
      detail: 'From the first idea, one figure at a time'
    },
    {
      page: 'lessons/example-1',
      name: 'Replay the examples',
      detail: 'The paper’s two, forwards and back'
    },
    { page: 'playground', name: 'Try your matrix', detail: 'Paste it, draw it or open a file' }
  ];
</script>

<PageHead
  description="Learn to find the route of greatest capacity through a network by Kotov's method, replay it step by step, and try your own matrix."
/>

<div class="hero">
  <div class="pitch">
    <h1>How heavy a truck can get through?</h1>
    <p>
      Every bridge has a weight limit, and a route is only as strong as its weakest one. Find the
      <em>widest route</em> by aiming high, then lowering your estimate just enough.
    </p>
  </div>
  <div class="demo">
    <Replay {run} views={['graph', 'matrix', 'tree']} step={run.iterations[0].start + 1} autoplay />
  </div>
  <nav aria-label="Ways in">
    {#each ways as { page, name, detail } (page)}
      <a class="card" href={pageUrl(page)}><b>{name}&nbsp;→</b><span>{detail}</span></a>
    {/each}
  </nav>
</div>

<h2>The course</h2>
<p class="lead muted">
  Short lessons, each built round a figure that you operate. When you know the method,
  <a href={pageUrl('practice')}>practise it</a> and have every step marked. Teachers can
  <a href={pageUrl('practice/worksheet')}>print a worksheet</a> with its key.
</p>
<Contents lessons={data.lessons} detailed />

<style>
  .hero {
    display: grid;
    grid-template: 'pitch' 'ways' 'demo' / minmax(0, 1fr);
    gap: 0.8rem;
    padding-top: 1rem;
  }
  .pitch {
    grid-area: pitch;
  }
  h1 {
    margin: 0 0 0.3em;
    font-size: clamp(1.55rem, 4vw, 3rem);
    line-height: 1.08;
  }
  .pitch p {
    margin: 0;
    font: clamp(0.98rem, 1.6vw, 1.2rem) / 1.45 var(--serif);
  }
  .demo {
    --player-height: 34rem;
    grid-area: demo;
  }
  nav {
    grid-area: ways;
    display: flex;
    gap: 0.5rem;
  }
  nav a {
    flex: 1;
    padding: 0.4rem 0.55rem;
    line-height: 1.25;
    text-decoration: none;
  }
  nav a:hover {
    border-color: var(--link);
  }
  nav b {
    font-weight: 600;
  }
  nav span {
    display: none;
    color: var(--muted);
  }
  h2 {
    margin: 3.5rem 0 0;
    font-size: 1.9rem;
  }
  .lead {
    max-width: var(--column);
    font-size: 1.1rem;
  }
  @media (min-width: 62rem) {
    .hero {
      grid-template: 'pitch demo' 'ways demo' / minmax(0, 1fr) minmax(0, 2fr);
      gap: 1.5rem 3rem;
      padding-top: 1.75rem;
    }
    .pitch {
      align-self: end;
    }
    nav {
      flex-direction: column;
      align-self: start;
    }
    nav a {
      padding: 0.65rem 1rem;
    }
    nav b {
      font-size: 1.12rem;
    }
    nav span {
      display: block;
    }
  }
</style>
