<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import { taskName } from './task-messages';
  import { TASKS, type Task } from './tasks';

  interface Props {
    task: Task;
    isPassed: (task: Task) => boolean;
    onchoose: (task: Task) => void;
  }

  const { task, isPassed, onchoose }: Props = $props();
</script>

<div role="group" aria-label="Task">
  {#each TASKS as each, at (each)}
    {@const name = textOf(taskName[each]())}
    <button
      class="tab"
      aria-label="{at + 1} {name}{isPassed(each) ? ', passed' : ''}"
      aria-pressed={each === task}
      onclick={() => onchoose(each)}
    >
      {at + 1} <span class="name">{name}</span>
      {#if isPassed(each)}<span class="tick">✓</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 0 1.1rem;
    margin-right: auto;
  }
  button {
    min-width: 1.5rem;
  }
  .tick {
    color: var(--optimal);
  }
  @media (width < 72rem) {
    div {
      column-gap: 0.7rem;
    }
    [aria-pressed='false'] .name {
      display: none;
    }
  }
  @media (width < 40rem) {
    div {
      flex: 1 0 100%;
      justify-content: space-between;
      column-gap: 0.3rem;
    }
    button {
      min-width: 2rem;
    }
  }
  @media print {
    [aria-pressed='false'] {
      display: none;
    }
  }
</style>
