<script lang="ts">
  import type { Stage } from '$lib/solver/steps';

  const { stage }: { stage?: Stage } = $props();

  const STAGES = [
    ['Estimate', 'Make the first estimate'],
    ['Admit', 'Admit the arcs that are wide enough'],
    ['Grow', 'Grow all routes from the start'],
    ['Check', 'Target reached? Then stop'],
    ['Ways out', 'Find each row’s widest way out'],
    ['Lower', 'Lower the estimate; back to 2°']
  ];
</script>

<ol aria-label="Steps of the method">
  {#each STAGES as [word, line], index (word)}
    <li aria-current={index + 1 === stage ? 'step' : undefined} title="{index + 1}° {line}">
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
