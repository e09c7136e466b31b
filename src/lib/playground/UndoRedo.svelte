<script lang="ts">
  import type { DocumentEditor } from './document-editor.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  const { past, future } = $derived(editor.history);
</script>

<button class="button quiet" aria-disabled={!past.length} onclick={() => editor.travel('undo')}>
  Undo
</button>
<button class="button quiet" aria-disabled={!future.length} onclick={() => editor.travel('redo')}>
  Redo
</button>
