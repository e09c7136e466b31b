<script lang="ts">
  import { indexed } from '$lib/messages/format';
  import PlayerShell from '$lib/player/PlayerShell.svelte';
  import Figure from '$lib/ui/Figure.svelte';
  import { resetBy } from '$lib/ui/reset-by';
  import type { Snippet } from 'svelte';
  import { floodOfIteration, LEAP, metres } from '../flood/crossing';
  import FloodView from '../flood/FloodView.svelte';
  import LevelRows from '../flood/LevelRows.svelte';
  import { scenario } from '../flood/scenario.svelte';

  const { children }: { children?: Snippet } = $props();
  const name = 'The method in the flood';
  const { crossing } = $derived(scenario);
  const last = $derived(crossing.estimates.length);
  let step = $derived(resetBy(crossing, 0));
  const flood = $derived(floodOfIteration(crossing, step + 1));
  const title = $derived(
    `${step < last ? `Iteration ${step + 1} · ${indexed('p', step + 1)}` : 'Finished · p*'} = ${metres(flood.water)}`
  );
  /** Play hurries down the hillsides, and lingers where a pass comes out. */
  const pace = $derived.by(() => {
    const gainAt = (t: number): number => crossing.sizes[t] - crossing.sizes[t - 1];
    return gainAt(step) >= LEAP
      ? 2200
      : gainAt(step + 1) >= LEAP
        ? 1000
        : Math.min(700, 8000 / last);
  });
</script>

<Figure {name} bare caption={children}>
  <PlayerShell {name} {title} narration={flood.narration} bind:step {last} {pace}>
    <div>
      <FloodView {flood} still="falling" />
      <LevelRows {crossing} water={flood.water} />
    </div>
  </PlayerShell>
</Figure>

<style>
  div {
    --view-height: clamp(15rem, min(76vw, 100svh - 19.5rem), 27rem);
  }
  :global(:fullscreen) div {
    --view-height: 62vh;
  }
</style>
