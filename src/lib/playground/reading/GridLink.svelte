<script lang="ts">
  // Takes an input that may be a grid of heights to the lesson that solves one.
  import { escaped } from '$lib/links/write-link';
  import { contextFor } from '$lib/read/context';
  import { decode } from '$lib/read/text/decode';
  import { pageUrl } from '$lib/ui/page-url';
  import type { DocumentEditor } from '../document/editor.svelte';

  const { editor }: { editor: DocumentEditor } = $props();

  /** Far more than the largest grid that the lesson takes. */
  const LONGEST = 300_000;

  /** A file's own text, since the document has none if it was refused, and lacks the diagonal if it was not. */
  async function textOf(file: File | undefined, typed: string): Promise<string> {
    if (!file) return typed;
    if (file.size > LONGEST || /\.xlsx$/i.test(file.name)) return '';
    return decode(new Uint8Array(await file.arrayBuffer()), contextFor({})).catch(() => '');
  }
</script>

{#await textOf(editor.file?.blob, editor.doc.text) then text}
  <a href={pageUrl('lessons/disguises', text && `grid=${escaped(text.toWellFormed())}`)}>
    {text ? 'Solve it as a grid' : 'Go to the lesson, and paste the grid there'}
  </a>
{/await}
