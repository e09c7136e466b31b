<script lang="ts">
  import type { Messages } from '$lib/messages/message';
  import Sentence from './Sentence.svelte';

  const { message }: { message: Messages } = $props();
</script>

<p role="status"><Sentence {message} /></p>

<style>
  /* Room for the longest sentence, so that the page does not jump as it changes. */
  p {
    min-height: 2.7em;
    margin: 0;
    font: 1.07em/1.35 var(--serif);
    overflow-wrap: anywhere;
  }
  @media (max-width: 36rem) {
    p {
      min-height: 5.4em;
      font-size: 0.95em;
    }
    /* A translation runs a line longer. */
    p:not(:lang(en)) {
      min-height: 6.75em;
    }
  }
</style>
