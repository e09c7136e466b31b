<script lang="ts">
  import { BY_HAND_SIZE, type Network } from '$lib/network/network';
  import { losses } from '$lib/solver/sensitivity';
  import Part from '$lib/ui/Part.svelte';
  import { widenings } from '../jobs/listings';
  import OnRequest from '../jobs/OnRequest.svelte';
  import { MOST_EAGER } from '../jobs/runner';
  import type { Solved } from '../solver.svelte';
  import EffectList, { type Asking } from './EffectList.svelte';

  interface Props extends Asking {
    solved: Solved;
    /** The network without any what-if. */
    base: Network;
    pointed?: number;
  }

  let { solved, pointed = $bindable(), ...shared }: Props = $props();
  const { problem, analysis } = $derived(solved);
  const { network } = $derived(problem);
  const common = $derived({ network, answer: analysis.capacity, ...shared });
  const [isSmall, eager] = $derived([network.size <= BY_HAND_SIZE, network.size <= MOST_EAGER]);
</script>

<Part title="Widening which arc would help?">
  {#if isSmall}
    <EffectList {...common} change="widen" {...widenings(problem)} bind:pointed />
  {:else}
    {#key solved}
      <OnRequest action="Find the arcs to widen" {eager} job={(jobs) => jobs.widenings(problem)}>
        {#snippet children(found)}
          <EffectList {...common} change="widen" {...found} bind:pointed />
        {/snippet}
      </OnRequest>
    {/key}
  {/if}
</Part>
<Part title="Losing which arc would hurt?">
  {#if isSmall}
    <EffectList {...common} change="lose" items={losses(problem)} bind:pointed />
  {:else}
    {#key solved}
      <OnRequest
        action="Find the arcs not to lose"
        {eager}
        job={(jobs, progress) => jobs.losses(problem, progress)}
      >
        {#snippet children(items)}
          <EffectList {...common} change="lose" {items} bind:pointed />
        {/snippet}
      </OnRequest>
    {/key}
  {/if}
</Part>
