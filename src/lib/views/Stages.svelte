<script lang="ts">
  import { stageNames } from '$lib/replay/stages';
  import type { Stage } from '$lib/solver/steps';

  const { stage }: { stage?: Stage } = $props();

  const LINES = [
    'Make the first estimate',
    'Admit the arcs that are wide enough',
    'Grow all routes from the start',
    'Target reached? Then stop',
    'Find each row’s widest way out',
    'Lower the estimate; back to 2°'
  ];
</script>

<ol aria-label="Steps of the method">
  {#each stageNames as word, index (word)}
    <li aria-current={index + 1 === stage ? 'step' : undefined} title="{index + 1}° {LINES[index]}">
      <span>{index + 1}°</span>
      {word}
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    justify-content: center;
    margin: 0;
    padding: 0;
    color: var(--muted);
    font-size: 0.88em;
    font-weight: 560;
    list-style: none;
  }
  li {
    padding: 0.15em 0.6em;
    border-radius: 1em;
    white-space: nowrap;
  }
  [aria-current] {
    background: var(--ink);
    color: var(--card);
    forced-color-adjust: none;
  }
  span {
    font-weight: 400;
  }
  @container player (width < 56rem) {
    span {
      display: none;
    }
    li {
      padding-inline: 0.5em;
    }
  }
  @container player (width < 46rem) {
    ol {
      justify-content: space-between;
      font-size: 0.8em;
    }
    li {
      padding-inline: 0.4em;
    }
  }
</style>
