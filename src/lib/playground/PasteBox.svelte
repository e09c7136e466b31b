<script lang="ts">
  import { msg } from '$lib/messages/message';
  import { onMount } from 'svelte';
  import type { DocumentEditor } from './document/editor.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  /** A text box this full would freeze the page, so such a paste is read as a file. */
  const LONGEST = 200_000;
  let box: HTMLTextAreaElement;
  let replacesAll = false;
  const { text, network, unread } = $derived(editor.doc);
  const isTooLong = $derived(text.length > LONGEST || (!text && !unread && network.size > 1));

  /** With most of the text goes the network that it stood for, and a new one begins. */
  function onbeforeinput(): void {
    const selected = box.selectionEnd - box.selectionStart;
    replacesAll = box.value ? selected > 0.7 * box.value.length : true;
  }

  /** One insertion of several lines may come as several inputs, of which only the first replaces. */
  function oninput(): void {
    editor.type(box.value, replacesAll);
    replacesAll = false;
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length <= LONGEST) return;
    event.preventDefault();
    editor.open(new File([text], msg`Pasted text`));
  }

  const id = $derived(editor.doc.id);
  $effect(() => {
    if (id && document.activeElement !== box) box.scrollTo(0, 0);
  });

  // Whatever was typed before the scripts arrived is not lost. Without `autocomplete="off"`, Firefox
  // would put the old text back after a reload, and that would pass for typing.
  const early =
    typeof document === 'undefined'
      ? undefined
      : document.querySelector<HTMLTextAreaElement>('#paste-box');
  const typedEarly = early && early.value !== early.defaultValue ? early.value : undefined;
  onMount(() => {
    if (typedEarly !== undefined) editor.type(typedEarly, true);
  });
</script>

<textarea
  id="paste-box"
  bind:this={box}
  rows={isTooLong ? 3 : Math.max(7, text.split('\n', 10).length)}
  wrap="off"
  spellcheck="false"
  autocapitalize="off"
  autocomplete="off"
  aria-label="Paste a matrix"
  aria-invalid={!!editor.fault}
  placeholder={isTooLong
    ? 'This network is too large\nto show as text.\nPaste another here.'
    : 'Type or paste a matrix,\n  0 5 2\n  0 0 4\n  3 0 0\nor a list of arcs:\n  Mill -> Quay 7.5 t'}
  value={isTooLong ? '' : text}
  {onpaste}
  {onbeforeinput}
  {oninput}></textarea>

<style>
  textarea {
    display: block;
    width: 100%;
    font: 0.9rem/1.45 var(--mono);
    resize: vertical;
  }
</style>
