<script lang="ts">
  import { holdsState } from '$lib/links/link';
  import { openLink } from '$lib/links/opened-link';
  import { trialsText, underTrials } from '$lib/network/what-if';
  import { Placer } from '$lib/player/placer.svelte';
  import { defaultEmbedding, readEmbedding } from '$lib/playground/embedding';
  import SolvedReplay from '$lib/playground/SolvedReplay.svelte';
  import { Solver } from '$lib/playground/solver.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import LinkFaults from '$lib/ui/LinkFaults.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import { onMount } from 'svelte';

  let embedding = $state.raw(defaultEmbedding);
  let step = $derived(embedding.step);
  let [hash, ready, isUsable] = $state(['', false, true]);
  let faults = $state.raw<string[]>([]);
  const network = $derived(underTrials(embedding.network, embedding.trials));
  let detail = $derived(embedding.detail);
  const solver = new Solver(() => ({ ...embedding, network, detail }));
  const placer = new Placer(() => embedding);
  /** A range of steps is counted at one detail. */
  const isRange = $derived(!!embedding.first || (embedding.last ?? Infinity) < Infinity);

  async function follow(): Promise<void> {
    const address = location.hash;
    ready = false;
    const link = holdsState(address)
      ? await openLink(address, readEmbedding)
      : { state: defaultEmbedding, faults: [] };
    if (address !== location.hash) return;
    embedding = link.state ?? embedding;
    [hash, faults, isUsable, ready] = [address.slice(1), link.faults, !!link.state, true];
  }
  onMount(() => void follow());
</script>

<svelte:window onhashchange={follow} />
<PageHead
  title="Replay"
  description="A replay of the widest route method, for embedding in another page."
/>

<main aria-busy={!ready}>
  <h1 class="unseen">Widest Route replay</h1>
  <LinkFaults {faults} {isUsable} />
  {#if isUsable}
    <div class="awaited">
      <SolvedReplay
        {solver}
        {placer}
        ondetail={isRange ? undefined : (chosen) => (detail = chosen)}
        bind:step
        first={embedding.first}
        last={embedding.last}
        views={embedding.views}
      />
      <p>
        {#if embedding.trials}<b>With {trialsText(embedding.network, embedding.trials)}.</b>{/if}
        <a href={pageUrl('playground', hash)} target="_blank" rel="noopener">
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
