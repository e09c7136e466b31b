<script lang="ts">
  // The answer and its route, beside the picture.
  import { spansOf, textOf, type Span } from '$lib/messages/message';
  import { measuredExactly } from '$lib/network/number-style';
  import { whatIfsText } from '$lib/network/what-if';
  import Fitted from '$lib/ui/Fitted.svelte';
  import type { Snippet } from 'svelte';
  import { isAbout } from '../document/document';
  import type { DocumentEditor } from '../document/editor.svelte';
  import type { Answers } from '../solver.svelte';
  import { answerOf } from './answer';
  import { ANSWER, say } from './messages';

  interface Props {
    editor: DocumentEditor;
    answers: Answers;
    /** What qualifies the answer. */
    children?: Snippet;
  }

  const { editor, answers, children }: Props = $props();
  const { network, from, to, whatIfs } = $derived(editor.problem);
  const [before, solved] = $derived([answers.before.solved, answers.after.solved]);
  const condition = $derived(whatIfs.length ? whatIfsText(network, whatIfs) : undefined);

  function showExplanation(): void {
    const explanation = document.getElementById('explanation');
    explanation?.focus({ preventScroll: true });
    explanation?.scrollIntoView();
  }
</script>

{#snippet words(spans: Span[])}
  {#each spans as { text, role }, at (at)}{#if role}<b data-role={role}>
        {text}
      </b>{:else}{text}{/if}{/each}
{/snippet}

<section
  id="result"
  tabindex="-1"
  class="result spoiler"
  class:stale={editor.isStale}
  aria-label="Result"
>
  {#if editor.isStale && network.size > 1}<p class="eyebrow">For the last good network</p>{/if}
  <p class="answer" aria-live="polite">
    {#if network.size < 2}
      <span class="rest">{textOf(say.noNetwork())}</span>
    {:else if from === to}
      <span class="rest">{textOf(say.sameEnds())}</span>
    {:else if !solved}
      <span class="rest">{textOf(say.unsolved())}</span>
    {:else}
      {@const { sentence, more } = answerOf(network, solved, condition)}
      {@const spans = spansOf(sentence)}
      {@const at = spans.findIndex(({ role }) => role === ANSWER)}
      <span class="lead">{@render words(spans.slice(0, at))}</span>
      <b
        data-answer
        data-role={solved.analysis.capacity ? 'optimal' : 'critical'}
        style:--letters={spans[at].text.length}
      >
        {spans[at].text}
      </b>
      <span class="rest">
        <Fitted subject={solved}>
          <span class="again" aria-hidden="true">
            {condition && textOf(say.condition(condition))}
          </span>
          {@render words(spans.slice(at + 1))}
          {#if more.length}<span class="more">{@render words(spansOf(more))}</span>{/if}
        </Fitted>
      </span>
    {/if}
  </p>
  {#if network.zones}<p class="more muted">
      A zone is a vertex where routes may start or end.
    </p>{/if}
  {#if whatIfs.length && before}
    {@const { capacity } = before.analysis}
    <p class="more muted">
      {textOf(
        say.withoutWhatIfs({
          count: whatIfs.length,
          answer: capacity ? measuredExactly(network, capacity) : undefined
        })
      )}
      <button class="link screen-only" onclick={() => editor.do({ kind: 'try', whatIfs: [] })}>
        {textOf(say.takeBack(whatIfs.length))}
      </button>
    </p>
  {/if}
  {#each editor.doc.notes.filter(isAbout('default')) as note, at (at)}<p class="more muted">
      {textOf(note)}
    </p>{/each}
  {@render children?.()}
  {#if solved}
    <p class="more screen-only">
      <button class="link" onclick={showExplanation}>
        {solved.analysis.capacity ? 'All routes, and the proof' : 'The proof'} ↓
      </button>
    </p>
  {/if}
</section>

<style>
  section {
    container-type: inline-size;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35rem;
    font-size: 0.92rem;
    line-height: 1.3;
    overflow-wrap: anywhere;
    outline: none;
  }
  p {
    margin: 0;
  }
  b {
    color: var(--colour);
  }
  .stale b {
    color: var(--muted);
  }
  /* Above the picture it keeps its height, so that a closure does not move the picture from under a finger. */
  .answer {
    display: flex;
    align-items: center;
    gap: 0.7rem;
    height: 2.6rem;
    font: 0.95rem/1.25 var(--serif);
  }
  [data-answer] {
    flex: none;
    font: 700 min(1.9rem, 85cqw / var(--letters)) / 1.1 var(--serif);
    font-variant-numeric: lining-nums;
  }
  .rest {
    flex: 1;
    max-height: 100%;
    overflow: hidden;
  }
  .rest > :global(span) {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  .lead {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .more {
    display: none;
  }
  @media (min-width: 62rem), print {
    :global(.beside-picture) {
      .answer {
        display: block;
        height: auto;
        font-size: 1.02rem;
        line-height: 1.35;
      }
      [data-answer] {
        display: block;
        font-size: min(3rem, 160cqw / var(--letters));
      }
      .rest,
      .rest > :global(span) {
        display: block;
      }
      .lead {
        all: unset;
        display: block;
        color: var(--muted);
        font: 0.92rem/1.3 var(--sans);
      }
      .again {
        display: none;
      }
      .more {
        display: revert;
      }
    }
  }
</style>
