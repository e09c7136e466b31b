<script lang="ts">
  import { InputError } from '$lib/network/input-error';
  import { Placer } from '$lib/player/placer.svelte';
  import { defaultEmbedding, readEmbedding } from '$lib/playground/embedding';
  import SolvedReplay from '$lib/playground/SolvedReplay.svelte';
  import { Solver } from '$lib/playground/solver.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import { onMount } from 'svelte';

  let embedding = $state.raw(defaultEmbedding);
  let step = $derived(embedding.step);
  let [hash, fault] = $state(['', '']);
  let detail = $derived(embedding.detail);
  const solver = new Solver(() => ({ ...embedding, detail }));
  const placer = new Placer(() => embedding);
  /** A range of steps is counted at one detail. */
  const isRange = $derived(!!embedding.first || (embedding.last ?? Infinity) < Infinity);

  async function follow(): Promise<void> {
    try {
      [embedding, hash, fault] = [await readEmbedding(location.hash), location.hash.slice(1), ''];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error.message;
    }
  }
  onMount(() => void follow());
</script>

<svelte:window onhashchange={follow} />
<PageHead
  title="Replay"
  description="A replay of the widest route method, for embedding in another page."
/>

<main>
  <h1 class="unseen">Widest Route replay</h1>
  {#if fault}
    <p class="notice" role="alert" data-role="critical">{fault}</p>
  {:else}
    <SolvedReplay
      {solver}
      {placer}
      ondetail={isRange ? undefined : (chosen) => (detail = chosen)}
      bind:step
      first={embedding.first}
      last={embedding.last}
      views={embedding.views}
    />
    <a href={pageUrl('playground', hash)} target="_blank" rel="noopener">Open in Widest Route</a>
  {/if}
</main>

<style>
  main {
    --above-player: 2.1rem;
    --player-height: 60rem;
    padding: 2px;
    text-align: right;
  }
  p {
    text-align: left;
  }
  a {
    display: inline-block;
    padding: 0.2rem 0.5rem;
    font-size: 0.85rem;
  }
</style>
