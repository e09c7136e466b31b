<script lang="ts">
  // The slides of a timeline that no link can name.
  import type { Deck } from '$lib/write/pictures/deck';
  import Slideshow from './Slideshow.svelte';

  let {
    deck,
    step = $bindable(),
    onclose
  }: { deck: Deck; step: number; onclose: () => void } = $props();

  /** It stands beside the page and not in it, so that the page can be left out of the keyboard's way and of print. */
  function cover(slides: HTMLElement): () => void {
    const others = [...document.body.children] as HTMLElement[];
    for (const other of others) other.inert = true;
    document.body.append(slides);
    slides.focus();
    return () => {
      for (const other of others) other.inert = false;
      slides.remove();
      onclose();
    };
  }
</script>

<svelte:window
  onkeydowncapture={({ key }) =>
    key === 'Escape' && !document.querySelector('.slides .menu[open]') && history.back()}
/>

<div
  class="slides"
  role="dialog"
  aria-modal="true"
  aria-label="Slides"
  tabindex="-1"
  {@attach cover}
>
  <Slideshow {deck} bind:step>
    <button class="button quiet" onclick={() => history.back()}>Close</button>
  </Slideshow>
</div>

<style>
  @media screen {
    .slides {
      position: fixed;
      z-index: 20;
      inset: 0;
      display: flex;
      overflow: auto;
      background: var(--paper);
      outline: none;
    }

    :global(body:has(> .slides)) {
      overflow: hidden;
    }
  }

  @media print {
    :global(body:has(> .slides) > :not(.slides)) {
      display: none !important;
    }
  }
</style>
