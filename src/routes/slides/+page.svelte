<script lang="ts">
  import Slideshow from '$lib/player/slides/Slideshow.svelte';
  import { deckOf } from '$lib/playground/deck';
  import { LinkedRun } from '$lib/playground/linked-run.svelte';
  import { readSlidesLink } from '$lib/playground/slides-link';
  import Unsolved from '$lib/playground/Unsolved.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import LayoutProgress from '$lib/views/graph/LayoutProgress.svelte';

  const shown = new LinkedRun(readSlidesLink);
  const { solver, comparer, layout } = shown;
  const { state: link, ready, faults, isUsable } = $derived(shown.link);

  const timeline = $derived(link.compare ? comparer.comparison : solver.run);
  const deck = $derived(
    deckOf(timeline, { placement: layout.placement, condition: shown.condition }, link)
  );

  // A reload comes back to the same slide.
  $effect(() => {
    if (ready && !faults.length && deck) shown.link.address.show(shown.fields);
  });
</script>

<PageHead
  title="Slides"
  description="A run of the widest route method as slides, a page for each step, to present or to print."
/>

{#snippet back()}
  <a href={pageUrl('playground', isUsable && !link.hash.includes('kept=') ? shown.fields : '')}>
    Playground
  </a>
{/snippet}

<main aria-busy={!ready}>
  <div class="screen-only">
    <h1 class="unseen">Slides</h1>
    <LinkFaults {faults} {isUsable} />
  </div>
  <div class="awaited">
    {#if !isUsable}
      <p>{@render back()}</p>
    {:else if deck && solver.solved}
      <Slideshow
        {deck}
        detail={solver.run?.detail}
        details={solver.solved.runs}
        bind:step={shown.step}
        ondetail={shown.isRange || link.compare ? undefined : (detail) => (shown.detail = detail)}
      >
        {@render back()}
      </Slideshow>
    {:else if timeline}
      <div class="waiting"><LayoutProgress {layout} /></div>
    {:else}
      <Unsolved solver={comparer.awaited} />
    {/if}
  </div>
</main>

<style>
  @media screen {
    main,
    .awaited {
      display: flex;
      flex: 1;
      flex-direction: column;
    }
    main {
      min-height: 100svh;
    }
  }
  p,
  .waiting {
    margin: auto;
    padding: 2rem;
  }
  a {
    padding: 0.3rem 0.4rem;
  }
</style>
