<script lang="ts">
  import { type Rule } from '$lib/network/network';
  import { unratedLinks } from '$lib/network/unrated';
  import { counted } from '$lib/network/wording';
  import type { DocumentEditor } from './document-editor.svelte';
  import { modeNames, type Mode } from './mode';
  import { answerText, type Answers } from './solver.svelte';
  import VertexPicker from './VertexPicker.svelte';

  interface Props {
    editor: DocumentEditor;
    answers: Answers;
    mode: Mode;
  }

  let { editor, answers, mode = $bindable() }: Props = $props();
  const { network, from, to, rule, trials = [] } = $derived(editor.doc);
  const [before, after] = $derived([answers.before.solved, answers.after.solved]);
</script>

<div class="controls" class:long={network.labels.some((name) => name.length > 3)}>
  <div class="modes screen-only" role="group" aria-label="Use of the picture">
    {#each Object.entries(modeNames) as [key, name] (key)}
      <button
        class="button quiet"
        aria-pressed={mode === key}
        disabled={network.size < 2 && key !== 'draw'}
        onclick={() => (mode = key as Mode)}
      >
        {name}{key === 'what-if' && trials.length ? ` (${trials.length})` : ''}
      </button>
    {/each}
  </div>
  {#if network.size > 1}
    <VertexPicker
      label="From"
      names={network.labels}
      bind:vertex={() => from, (from) => editor.ask({ from })}
    />
    <VertexPicker
      label="To"
      names={network.labels}
      bind:vertex={() => to, (to) => editor.ask({ to })}
    />
  {/if}
  {#if mode === 'replay'}
    <select
      aria-label="Rule for the next estimate"
      value={rule}
      onchange={(event) => editor.ask({ rule: event.currentTarget.value as Rule })}
    >
      <option value="paper">Paper’s rule</option>
      <option value="simple">Simple rule</option>
    </select>
  {/if}
  {#if before && after}
    {@const { capacity } = after.analysis}
    <button
      class="button answer spoiler"
      class:spare={mode !== 'replay'}
      data-role={editor.fault
        ? undefined
        : capacity && capacity >= before.analysis.capacity
          ? 'optimal'
          : 'critical'}
      onclick={() => document.getElementById('result')?.focus()}
    >
      {editor.fault ? 'Last good network' : 'Answer'}:
      {trials.length ? `${answerText(before)} → ` : ''}{answerText(after)}
      {#if network.unrated}<small>
          with {counted(unratedLinks(network).length, 'arc')} left out
        </small>{/if}
      ↓
    </button>
  {/if}
</div>

<style>
  .controls {
    gap: 0.4rem 0.6rem;
  }
  .modes {
    display: flex;
    flex: none;
    border-radius: 7px;
    background: var(--card);
    box-shadow: 0 0 0 1px var(--edge) inset;
  }
  .modes button {
    flex: 1 1 auto;
    padding-inline: 0.65rem;
    white-space: nowrap;
  }
  .modes [aria-pressed='false']:not(:hover) {
    background: none;
  }
  .answer {
    margin-left: auto;
  }
  .answer[data-role] {
    border-color: var(--colour);
    background: var(--tint);
    color: var(--colour);
    font-weight: 700;
  }
  small {
    color: var(--candidate);
  }
  /* Long names give way, since another line would move the picture and push its controls off the screen. */
  .controls > :global(span) {
    display: flex;
    flex: 1 1 5.2rem;
    align-items: center;
    gap: 0.2rem;
    max-width: max-content;
    min-width: 0;
  }
  .controls > :global(span > label) {
    flex: none;
  }
  .controls > :global(span > :is(select, input)) {
    min-width: 0;
  }
  @media (width < 40rem) {
    .controls {
      align-content: start;
      min-height: 4.9rem;
      column-gap: 0.4rem;
    }
    .modes {
      width: 100%;
    }
    .long > :global(span) {
      flex-basis: 40%;
    }
    .answer {
      padding-inline: 0.5rem;
    }
    /* The words under the picture give the answer, and a line that came and went would move it. */
    .spare {
      display: none;
    }
  }
</style>
