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

<div class="controls">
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
    <button
      class="button answer"
      data-role={editor.fault ? undefined : after.analysis.capacity ? 'optimal' : 'critical'}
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
  @media (width < 40rem) {
    .modes {
      width: 100%;
    }
  }
  /* Long names give way, since a second line would push the replay's controls off the screen. */
  @media (min-width: 68rem) {
    .controls > :global(span) {
      display: flex;
      flex: 1 1 7rem;
      align-items: center;
      gap: 0.3rem;
      max-width: max-content;
      min-width: 0;
    }
    .controls > :global(span > label) {
      flex: none;
    }
    .controls > :global(span > :is(select, input)) {
      min-width: 0;
    }
  }
</style>
