<script lang="ts">
  // Where another reading of the input would change the answer: what it would be, and the switch.
  import { spansOf, textOf } from '$lib/messages/message';
  import type { ReadOptions } from '$lib/read/context';
  import type { DocumentEditor } from '../document/editor.svelte';
  import UnratedForm from '../reading/UnratedForm.svelte';
  import type { Doubts } from './doubts.svelte';
  import { say } from './messages';

  const { editor, doubts }: { editor: DocumentEditor; doubts: Doubts } = $props();

  function settle(options: ReadOptions): void {
    if (options.missing) editor.giveDefault(options.missing);
    else editor.choose(options);
    // The button is about to go, and the keyboard must not fall back to the top of the page.
    document.getElementById('result')?.focus({ preventScroll: true });
  }
</script>

<div class="doubts spoiler" class:pending={doubts.isPending} aria-live="polite">
  {#each doubts.raised as { about, sentence, label, other, present } (`${about} ${other.capacity}`)}
    <div class="notice" data-role="candidate">
      <p>
        {#each spansOf(sentence) as { text, role }, at (at)}{#if role}<b>
              {text}
            </b>{:else}{text}{/if}{/each}
        <span class="screen-only">
          <button class="link" onclick={() => settle(other)}>{textOf(label)}</button>
          <button class="link keep" onclick={() => settle(present)}>
            {textOf(say.keepReading())}
          </button>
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
  p {
    margin: 0;
  }
  b {
    white-space: nowrap;
  }
  button {
    text-align: left;
  }
  button:first-child {
    margin-right: 0.6em;
  }
  .keep {
    color: var(--muted);
    font-weight: 400;
  }
</style>
