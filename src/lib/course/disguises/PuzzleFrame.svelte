<script lang="ts">
  // What the two figures with a text box share: the question and its answer, the replay, and the box.
  import { clamp } from '$lib/layout/geometry';
  import { textOf } from '$lib/messages/message';
  import type { Snippet } from 'svelte';
  import { say } from './messages';
  import type { Goal } from './puzzle';
  import type { TypedInput } from './typed-input.svelte';

  interface Props {
    input: Pick<TypedInput<unknown>, 'text' | 'fault' | 'isBusy'>;
    label: string;
    goal: Goal;
    answer?: number;
    /** Whether the picture needs all the height that it can get. */
    isTall?: boolean;
    question: Snippet;
    /** What stands over the box, and under it. */
    tools?: Snippet;
    footer: Snippet;
    children: Snippet;
  }

  const { input, label, goal, answer, isTall, question, tools, footer, children }: Props = $props();
  const id = $props.id();
  const setText = (text: string): void => void Object.assign(input, { text });
</script>

<div class="puzzle" aria-busy={input.isBusy}>
  <div class="question">
    {@render question()}
    <p class:stale={input.fault} aria-live="polite">
      {#if answer === undefined}
        <span data-answer>There is no route.</span>
      {:else}
        {textOf(say.answerLead({ goal }))} <b data-answer>{answer}</b>
      {/if}
    </p>
  </div>
  <div class="replay" class:tall={isTall} class:stale={input.fault}>{@render children()}</div>
  <div class="input screen-only">
    {@render tools?.()}
    <label for={id}>{label}</label>
    <textarea
      {id}
      wrap="off"
      rows={clamp(input.text.split('\n', 9).length, 5, 9)}
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      aria-invalid={!!input.fault}
      bind:value={() => input.text, setText}></textarea>
    {#if input.fault}
      <p class="notice" role="alert" data-role="critical">
        {textOf([input.fault, say.lastGood()].flat())}
      </p>
    {/if}
    {@render footer()}
  </div>
</div>

<style>
  .puzzle {
    display: grid;
    grid-template: 'question replay' auto 'input replay' 1fr / 17rem minmax(0, 1fr);
    gap: 0.6rem 1rem;
    max-width: 66rem;
    margin-inline: auto;
  }
  .question,
  .input {
    display: flex;
    flex-direction: column;
    gap: 0.3rem;
    min-width: 0;
  }
  .question {
    grid-area: question;
  }
  .replay {
    --stage-height: 19.5rem;
    --rail: 8rem;
    grid-area: replay;
  }
  .tall {
    --stage-height: 34rem;
  }
  .input {
    position: relative;
    grid-area: input;
    font-size: 0.92rem;
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  b {
    color: var(--optimal);
    font: 700 1.7rem/1.1 var(--serif);
  }
  .stale {
    filter: grayscale(1);
  }
  label {
    font-weight: 600;
  }
  textarea {
    width: 100%;
    font: 0.9rem/1.45 var(--mono);
    resize: vertical;
  }
  .notice {
    padding: 0.3rem 0.6rem;
    line-height: 1.3;
  }
  @media (width < 56rem) {
    .puzzle {
      grid-template: 'question' 'replay' 'input' / minmax(0, 1fr);
    }
    .replay {
      --rail-height: 4.2rem;
    }
  }
</style>
