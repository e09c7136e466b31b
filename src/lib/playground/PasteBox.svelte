<script lang="ts">
  import { onMount } from 'svelte';
  import type { DocumentEditor } from './document-editor.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  /** A text box this full would freeze the page, so such a paste is read as a file. */
  const LONGEST = 200_000;
  let box: HTMLTextAreaElement;
  let replacesAll = false;
  const { text, network } = $derived(editor.doc);
  const isTooLong = $derived(text.length > LONGEST || (!text && network.size > 1));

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
    editor.open(new File([text], 'Pasted text'));
  }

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

<label class="eyebrow" for="paste-box">Paste a matrix</label>
<textarea
  id="paste-box"
  bind:this={box}
  rows="7"
  wrap="off"
  spellcheck="false"
  autocapitalize="off"
  autocomplete="off"
  aria-describedby="paste-help"
  aria-invalid={!!editor.fault}
  placeholder={editor.fault || editor.doc.isUnread
    ? ''
    : isTooLong
      ? 'This network is too large\nto show as text.\nPaste another here.'
      : 'Quarry - Mill 40\nMill - Harbour 26'}
  value={isTooLong ? '' : text}
  {onpaste}
  {onbeforeinput}
  {oninput}></textarea>
<p id="paste-help" class="muted" hidden={!!editor.reading?.preview}>
  Row = from, column = to; 0 or a blank is no arc. Labels, lists such as “A -> B 7.5 t”, spreadsheet
  cells and code all work.
</p>

<style>
  textarea {
    display: block;
    width: 100%;
    margin-top: 0.2rem;
    font: 0.95rem/1.45 var(--mono);
    resize: vertical;
  }
  p {
    margin: 0.3rem 0 0;
    font-size: 0.88rem;
    line-height: 1.3;
  }
</style>
