<script lang="ts">
  // The slides as pages. They exist only while the browser prints, since they are many.
  import { batchAt, type Deck } from '$lib/write/pictures/deck';
  import Slide from '$lib/write/pictures/Slide.svelte';
  import { flushSync } from 'svelte';

  const { deck, cursor }: { deck: Deck; cursor: number } = $props();

  let isPrinting = $state(false);
</script>

<svelte:window
  onbeforeprint={() => flushSync(() => (isPrinting = true))}
  onafterprint={() => (isPrinting = false)}
/>

<!-- A slide's 960 by 540 pixels. In the shared style sheet, this would apply to every printout. -->
<svelte:head>
  <style>
    @page {
      size: 10in 5.625in;
      margin: 0 !important;
    }
  </style>
</svelte:head>

<div class="pages offstage on-paper">
  {#each isPrinting ? batchAt(deck, cursor) : [] as step (step)}
    <div class="printed-slide"><Slide {deck} cursor={step} /></div>
  {/each}
</div>

<style>
  .printed-slide {
    break-inside: avoid;
  }
  .printed-slide + .printed-slide {
    break-before: page;
  }
  .printed-slide :global(*) {
    animation: none !important;
    transition: none !important;
  }
  @media print {
    .pages {
      position: static;
      width: auto;
      height: auto;
      overflow: visible;
      visibility: visible;
    }
  }
</style>
