<script lang="ts">
  // Where another reading of the input would change the answer: what it would be, and the switch.
  import { switchReading } from '$lib/doubts/messages';
  import { spansOf, textOf } from '$lib/messages/message';
  import type { ReadOptions } from '$lib/read/context';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import type { DocumentEditor } from '../document/editor.svelte';
  import UnratedForm from '../reading/UnratedForm.svelte';
  import type { Doubts } from './doubts.svelte';

  interface Props {
    editor: DocumentEditor;
    doubts: Doubts;
    height?: number;
  }

  let { editor, doubts, height = $bindable() }: Props = $props();

  const isUnfolded = keyedState(() => editor.doc.id, false);

  function settle(options: ReadOptions): void {
    if (options.missing && !options.undirected) editor.giveDefault(options.missing);
    else editor.choose(options);
    // The button is about to go, and the keyboard must not fall back to the top of the page.
    document.getElementById('result')?.focus({ preventScroll: true });
  }
</script>

<div
  class="doubts spoiler"
  class:pending={doubts.isPending}
  aria-live="polite"
  bind:clientHeight={height}
>
  {#each doubts.raised as { about, sentence, label, other, present }, at (`${about} ${other.capacity}`)}
    <div class="notice" class:folded={at > 0 && !isUnfolded.current} data-role="candidate">
      <p>
        {#each spansOf(sentence) as { text, role }, span (span)}{#if role}<b>
              {text}
            </b>{:else}{text}{/if}{/each}
        <span class="screen-only">
          <button class="link" onclick={() => settle(other)}>{textOf(label)}</button>
          <button class="link keep" onclick={() => settle(present)}>
            {textOf(switchReading.keep())}
          </button>
          {#if !at && doubts.raised.length > 1}
            <button
              class="link keep"
              aria-expanded={isUnfolded.current}
              onclick={() => (isUnfolded.current = !isUnfolded.current)}
            >
              {textOf(switchReading.more(doubts.raised.length - 1))}
              {isUnfolded.current ? '↑' : '↓'}
            </button>
          {/if}
        </span>
      </p>
      {#if about === 'missing'}<div class="screen-only"><UnratedForm {editor} /></div>{/if}
    </div>
  {/each}
</div>

<style>
  .doubts {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25rem;
    font-size: 0.92rem;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  .doubts:not(:has(.notice)) {
    position: absolute;
  }
  /* An earlier question's sentence is hidden, but keeps its room, so that the picture does not jump. */
  .pending .notice > * {
    visibility: hidden;
  }
  .notice {
    padding: 0.35rem 0.6rem;
  }
  @media screen {
    .folded {
      display: none;
    }
  }
  p {
    margin: 0;
  }
  b {
    white-space: nowrap;
  }
  button {
    text-align: left;
  }
  button:not(:last-child) {
    margin-right: 0.6em;
  }
  .keep {
    color: var(--muted);
    font-weight: 400;
  }
</style>
