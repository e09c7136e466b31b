<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import Replay from '$lib/player/Replay.svelte';
  import { readEmbedding } from '$lib/playground/embedding';
  import { LinkedRun } from '$lib/playground/linked-run.svelte';
  import { replayOf } from '$lib/playground/solver.svelte';
  import Unsolved from '$lib/playground/Unsolved.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import { comparisonViews } from '$lib/views/comparison/comparison-views.svelte';

  const shown = new LinkedRun(readEmbedding);
  const { state: embedding, ready, faults, isUsable } = $derived(shown.link);
  const { solved, run } = $derived(shown.solver);
  const { comparison, awaited } = $derived(shown.comparer);
  const setting = $derived({
    graph: { layout: shown.layout },
    link: () => shown.fields,
    linkTarget: '_blank' as const,
    first: embedding.first,
    last: embedding.last
  });
</script>

<PageHead
  title="Replay"
  description="A replay of the widest route method, for embedding in another page."
/>

<main aria-busy={!ready}>
  <h1 class="unseen">Widest Route replay</h1>
  <LinkFaults {faults} {isUsable} />
  {#if isUsable}
    <div class="awaited">
      {#if comparison}
        <Replay
          name={textOf(comparison.subject)}
          timeline={comparison}
          views={comparisonViews(comparison, embedding.views)}
          {...setting}
          bind:step={shown.step}
        />
      {:else if solved && run && !embedding.compare}
        <Replay
          {...replayOf(solved, run, embedding.views)}
          {...setting}
          ondetail={shown.isRange ? undefined : (chosen) => (shown.detail = chosen)}
          bind:step={shown.step}
        />
      {:else}
        <Unsolved solver={awaited} />
      {/if}
      <p>
        {#if shown.condition}<b>With {shown.condition}.</b>{/if}
        <a href={pageUrl('playground', embedding.hash)} target="_blank" rel="noopener">
          Open in Widest Route
        </a>
      </p>
    </div>
  {/if}
</main>

<style>
  main {
    --above-player: 2.1rem;
    --player-height: 60rem;
    padding: 2px;
  }
  p {
    margin: 0;
    font-size: 0.85rem;
    text-align: right;
  }
  a {
    display: inline-block;
    padding: 0.2rem 0.5rem;
  }
</style>
