<script lang="ts">
  // Words in a box of fixed height. They are set smaller if they would not fit, and scroll only past the smallest size.
  import { onMount, type Snippet } from 'svelte';

  interface Props {
    /** What the words say. They are fitted again when it changes. */
    subject: unknown;
    children: Snippet;
  }

  const { subject, children }: Props = $props();
  const SCALES = [1, 0.93, 0.86, 0.8, 0.74];
  let words = $state<HTMLElement>();
  let width = $state(0);

  function fit(): void {
    const box = words?.parentElement;
    for (const scale of box ? SCALES : []) {
      words!.style.setProperty('--scale', `${scale}`);
      if (box!.scrollHeight <= box!.clientHeight + 1) break;
    }
  }

  $effect(() => {
    void [subject, width];
    fit();
  });
  onMount(() => void document.fonts.ready.then(fit));
</script>

<span bind:this={words} bind:clientWidth={width}>{@render children()}</span>

<style>
  /* Smaller type is also set closer, so that one more line fits. */
  span {
    display: block;
    font-size: max(min(1em, 11.5px), var(--scale, 1) * 1em);
    line-height: min(1lh * var(--scale, 1), 1em * (0.4 + 0.9 * var(--scale, 1)));
  }
</style>
