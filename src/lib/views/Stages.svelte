<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import type { Timeline } from '$lib/timeline/timeline';

  const { stages, stage }: { stages: Timeline['stages']; stage?: number } = $props();
</script>

{#if stages}
  <ol aria-label="Steps of the method">
    {#each stages as { name, task }, index (index)}
      <li
        aria-current={index + 1 === stage ? 'step' : undefined}
        title="{index + 1}° {textOf(task)}"
      >
        <span>{index + 1}°</span>
        {textOf(name)}
      </li>
    {/each}
  </ol>
{/if}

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
      font-size: min(0.8em, 3.7cqw);
    }
    li {
      padding-inline: 0.4em;
    }
  }
</style>
