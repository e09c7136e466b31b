<script lang="ts">
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import { say } from '$lib/marking/messages';
  import { messagesOf, type Diagnosis } from '$lib/marking/mistakes';
  import { growsBranches, guidanceFor, type Task } from '$lib/marking/task';
  import { textOf, type Messages } from '$lib/messages/message';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import Notation from '$lib/ui/Notation.svelte';
  import Sentence from '$lib/ui/Sentence.svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    attempt?: Attempt;
    /** What to say when there is no attempt. */
    told?: Messages;
    /** With it, a button goes on once nothing is being asked. */
    oncontinue?: () => void;
    /** Where to turn after a hint, and the causes of a mistake with where to turn. Without it, they are only stated. */
    help?: Snippet<[about: Diagnosis | Task]>;
    /** Whether a lesson's own words put the question. The panel then takes only the room that it needs. */
    isInText?: boolean;
  }

  const { attempt, told, oncontinue, help, isInText }: Props = $props();
  const open = $derived(attempt?.transcript.open);
  const task = $derived(open?.task);
  const prompt = $derived(task && textOf(task.prompt));
  const closing = $derived((!open?.found.length && task?.none) || task?.closing);
  /** Whether the task is as a rule ended by its button, which may then stand out without misleading. */
  const isClosingUsual = $derived(
    !!task &&
      (task.kind === 'threshold' ||
        growsBranches(task) ||
        (task.kind === 'branch' && !!open?.found.length))
  );
  const [fault, ended] = $derived([attempt?.fault, attempt?.ended]);
  const typed = keyedState(() => prompt, '');
  const refusal = keyedState(() => typed.current, '');

  let words: HTMLElement;
  // On a phone, a long reply pushes the question down.
  $effect(() => {
    if (fault || attempt?.isHinted) words.scrollIntoView({ block: 'nearest' });
  });

  function answer(event: Event): void {
    event.preventDefault();
    // A comma may be a decimal mark or may group digits, so the learner gets the benefit of the doubt.
    const digits = typed.current.replace(/\s(?=\d{3}\b)/g, '');
    const readings = [digits.replace(',', '.'), digits.replace(/,(?=\d{3}\b)/g, '')].map(Number);
    const number = readings.find((reading) => !task!.markNumber!(reading)) ?? readings[0];
    if (number > 0 && number < Infinity) attempt!.make({ number });
    else refusal.current = textOf(say.notPositive());
  }
</script>

<div
  class="task"
  class:in-text={isInText}
  role="group"
  aria-label={isInText ? 'Your answer' : 'Your turn'}
>
  <div class="words" aria-live="polite" bind:this={words}>
    <div class="reply">
      {#if fault}
        <p data-role="critical">
          <b>Not yet.</b>
          <Notation text={textOf(help ? fault.fact : messagesOf(fault))} />
          {@render help?.(fault)}
        </p>
      {:else if ended}
        <p class:large={!task} data-role={ended.outcome === 'right' ? 'optimal' : 'plain'}>
          <b>{ended.outcome === 'right' ? 'Right.' : 'Here is the answer.'}</b>
          <Notation text={textOf(ended.task.explain(ended.found))} />
        </p>
      {:else if attempt?.remark}
        <p data-role="plain">{textOf(attempt.remark)}</p>
      {:else if attempt?.accepted}
        <p data-role="optimal"><b>Yes:</b> {textOf(attempt.accepted)}.</p>
        {#if task && growsBranches(task) && !attempt.isHinted}
          <p class="muted" aria-hidden="true">{textOf(say.howToReturn())}</p>
        {/if}
      {:else if !attempt}
        <p class="told" aria-hidden="true"><Sentence message={told ?? []} /></p>
      {:else if task && !attempt.isHinted && !isInText}
        <p class="muted" aria-hidden="true">{textOf(guidanceFor(task))}</p>
      {/if}
      {#if refusal.current}<p data-role="critical">{refusal.current}</p>{/if}
      {#if task && attempt?.isHinted}
        <p data-role="admitted">
          <b>Hint.</b>
          <Notation text={textOf(task.hint)} />
          {#if !fault}{@render help?.(task)}{/if}
        </p>
      {/if}
    </div>
    {#if prompt && !isInText}<p class="prompt"><Notation text={prompt} /></p>{/if}
  </div>
  <div class="controls">
    {#if attempt && task}
      {#if task.markNumber}
        <form class="controls" onsubmit={answer}>
          <input
            type="text"
            inputmode="decimal"
            size="7"
            aria-label="Capacity"
            placeholder="Number"
            bind:value={typed.current}
          />
          <button class="button">Answer</button>
        </form>
      {/if}
      <button class="button quiet" onclick={() => attempt.make(attempt.isHinted ? 'show' : 'hint')}>
        {attempt.isHinted ? 'Show me' : 'Hint'}
      </button>
      {#if closing}
        <button class="button" class:primary={isClosingUsual} onclick={() => attempt.make('done')}>
          {textOf(closing)}
        </button>
      {/if}
    {:else if oncontinue}
      <button class="button primary" onclick={oncontinue}>Continue</button>
    {/if}
  </div>
</div>

<style>
  .task {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: 0.3em 0.8em;
    margin-bottom: 0.3rem;
  }
  /* Room is kept for a reply, so that neither the picture nor the question moves when one comes. */
  .words {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    gap: 0.3em;
    min-height: 5.9em;
    line-height: 1.28;
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .reply p {
    padding: 0.25em 0.6em;
    border-left: 4px solid var(--colour, transparent);
    border-radius: 4px;
    background: var(--tint);
    font-size: 0.96em;
  }
  .reply p + p {
    margin-top: 0.2em;
  }
  .reply .large {
    font-size: 1.14em;
  }
  .reply .told {
    padding: 0;
    border: 0;
    font: 1.14em/1.3 var(--serif);
  }
  .reply .muted {
    padding-inline: 0;
    border: 0;
  }
  .prompt {
    font-size: 1.1em;
    font-weight: 620;
  }
  .controls {
    flex-wrap: nowrap;
    justify-content: end;
    gap: 0.3em;
    min-height: 2.25rem;
    white-space: nowrap;
  }
  @container player (width < 46rem) {
    .task {
      grid-template-columns: minmax(0, 1fr);
      font-size: 0.92em;
    }
    .words {
      min-height: 9.2em;
      scroll-margin-bottom: 3rem;
    }
    .task > .controls {
      position: sticky;
      bottom: 0;
      background: var(--card);
    }
    /* On a short screen the question stays above the buttons, and not behind them. */
    .prompt {
      position: sticky;
      bottom: 2.5rem;
      background: var(--card);
    }
    @media screen and (height < 32rem) {
      .task {
        grid-template-columns: minmax(0, 1fr) auto;
      }
      .words {
        min-height: 4.5em;
      }
    }
  }
  .task.in-text {
    grid-template-columns: minmax(0, 1fr);
    margin: 0;
    font-size: 1em;
  }
  .in-text .words {
    min-height: 0;
    scroll-margin-bottom: 3rem;
  }
  .task.in-text > .controls {
    position: static;
    flex-wrap: wrap;
    justify-content: start;
    background: none;
  }
</style>
