<script lang="ts">
  import RoleWords from './RoleWords.svelte';

  const { text }: { text: string } = $props();
</script>

<p role="status"><RoleWords {text} /></p>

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
  }
</style>
