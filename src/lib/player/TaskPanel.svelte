<script lang="ts">
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import { entryText } from '$lib/marking/task';
  import { routeText } from '$lib/network/wording';
  import Notation from '$lib/ui/Notation.svelte';
  import { tick } from 'svelte';

  const { attempt, oncontinue }: { attempt: Attempt; oncontinue: () => void } = $props();
  const { task, problem } = $derived(attempt);
  const { network } = $derived(problem);
  let main: HTMLButtonElement;

  const chips = $derived([
    ...attempt.arcs.map((arc) => ({
      text: entryText(network, arc),
      remove: () => attempt.pickArc(arc)
    })),
    ...attempt.vertices.map((v) => ({
      text: network.labels[v],
      remove: () => attempt.pickVertex(v)
    })),
    ...attempt.routes.map((route) => ({
      text: routeText(network, route),
      remove: () => attempt.removeRoute(route)
    }))
  ]);

  /** Most buttons here vanish when pressed, so the focus moves to the one that stays. */
  async function press(action: () => unknown): Promise<void> {
    action();
    await tick();
    main?.focus({ preventScroll: true });
  }
</script>

<div class="task" role="group" aria-label="Your turn">
  <div aria-live="polite">
    <p class="prompt"><Notation text={task.prompt} /></p>
    {#if attempt.outcome}
      <p class="notice" data-role={attempt.outcome === 'right' ? 'optimal' : undefined}>
        <b>{attempt.outcome === 'right' ? 'Right.' : 'Here is the step.'}</b>
        <Notation text={task.explanation} />
      </p>
    {:else}
      {#if attempt.feedback}
        <p class="notice" data-role="critical">
          <b>Not yet.</b>
          <Notation text={attempt.feedback} />
        </p>
      {/if}
      {#if attempt.hinted}<p class="notice"><b>Hint.</b> <Notation text={task.hint} /></p>{/if}
    {/if}
  </div>
  <div class="controls">
    {#if !attempt.outcome}
      {#each chips as { text, remove }, index (index)}
        <button class="button chip" aria-label="Remove {text}" onclick={() => press(remove)}>
          {text} ×
        </button>
      {/each}
      {#if task.input === 'number'}
        <label>
          Capacity
          <input
            type="text"
            inputmode="decimal"
            size="6"
            bind:value={attempt.typed}
            onkeyup={({ key }) => key === 'Enter' && attempt.typed && press(() => attempt.check())}
          />
        </label>
      {:else if task.input === 'routes' && attempt.draft.length > 1}
        <b class="draft">{routeText(network, attempt.draft)}</b>
        <button
          class="button"
          onclick={() => press(() => (attempt.draft = attempt.draft.slice(0, -1)))}
        >
          Back one
        </button>
        <button class="button" onclick={() => press(() => attempt.endRoute())}>End branch</button>
      {:else if !chips.length}
        <span class="muted">
          Pick {task.input.startsWith('arc') && task.row === undefined
            ? 'a cell, an arc, or an arc’s two ends'
            : 'in the matrix or the graph'}.
        </span>
      {/if}
    {/if}
    <span class="actions controls">
      <button
        class="button primary"
        bind:this={main}
        onclick={() => (attempt.outcome ? oncontinue() : attempt.check())}
      >
        {attempt.outcome ? 'Continue' : 'Check'}
      </button>
      {#if !attempt.outcome}
        {#if task.none}<button class="button" onclick={() => press(() => attempt.check(true))}>
            {task.none}
          </button>{/if}
        <button
          class="button quiet"
          onclick={() =>
            attempt.hinted ? press(() => (attempt.outcome = 'shown')) : (attempt.hinted = true)}
        >
          {attempt.hinted ? 'Show the step' : 'Hint'}
        </button>
      {/if}
    </span>
  </div>
</div>

<style>
  .task {
    margin-bottom: 0.4rem;
  }
  p {
    margin: 0 0 0.4rem;
  }
  .prompt {
    font-size: 1.05em;
    font-weight: 600;
  }
  .controls {
    gap: 0.4rem;
  }
  .actions {
    margin-left: auto;
  }
  .chip {
    min-height: 1.9rem;
    padding-block: 0;
    border-radius: 1rem;
    background: var(--well);
  }
  .draft {
    color: var(--live);
  }
</style>
