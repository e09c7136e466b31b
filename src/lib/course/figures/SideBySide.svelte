<script lang="ts" module>
  import type { Picture } from '$lib/replay/picture';

  export interface Side {
    title: string;
    state: string;
    picture: Picture;
  }
</script>

<script lang="ts">
  import type { Network } from '$lib/network/network';
  import Notation from '$lib/ui/Notation.svelte';
  import GraphView from '$lib/views/graph/GraphView.svelte';

  const { network, sides }: { network: Network; sides: Side[] } = $props();
  let pointed = $state<number>();
</script>

<div class="sides">
  {#each sides as { title, state, picture } (title)}
    <div role="group" aria-label={title}>
      <p class="eyebrow">{title}</p>
      <GraphView {network} {picture} bind:pointed />
      <p class="state"><Notation text={state} /></p>
    </div>
  {/each}
</div>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17.5rem, 100%), 1fr));
    gap: 0.5rem 1.5rem;
    text-align: center;
  }
  .state {
    margin: 0;
    font-weight: 600;
  }
  @container player (width < 36rem) {
    .sides {
      --view-height: 14.3rem;
    }
  }
</style>
