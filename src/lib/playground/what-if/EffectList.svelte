<script lang="ts" module>
  import { msg } from '$lib/messages/message';
  import type { WhatIf } from '$lib/network/what-if';

  /** How a list of arcs hands a question to “What if”. */
  export interface Asking {
    ontry: (whatIf: WhatIf) => void;
    onneed: () => void;
  }
</script>

<script lang="ts">
  import { grouped } from '$lib/messages/format';
  import { capacityOf, cellOf, type Network } from '$lib/network/network';
  import { measured } from '$lib/network/number-style';
  import { arcWhatIf } from '$lib/network/what-if';
  import { routeText } from '$lib/network/wording';
  import type { Effect } from '$lib/solver/sensitivity';
  import Pager from '$lib/ui/Pager.svelte';
  import ArcButton from './ArcButton.svelte';

  interface Props extends Asking {
    network: Network;
    base: Network;
    answer: number;
    change: 'widen' | 'lose';
    items: Effect[];
    more?: boolean;
    pointed?: number;
  }

  let {
    network,
    base,
    answer,
    change,
    items,
    more = false,
    pointed = $bindable(),
    ontry,
    onneed
  }: Props = $props();

  /** An arc that helps without end is tried at twice the answer. */
  const triedAt = ({ capacity }: Effect): number =>
    change === 'lose' ? 0 : capacity < Infinity ? capacity : Math.min(2 * answer, Number.MAX_VALUE);

  function consequence({ capacity }: Effect): string {
    if (change === 'lose')
      return capacity
        ? msg`without it, the answer falls to ${measured(network, capacity)}`
        : msg`without it, no route is left`;
    return capacity === Infinity
      ? msg`raises the answer as far as you widen it`
      : msg`can raise the answer to ${measured(network, capacity)}`;
  }
</script>

{#if items.length}
  {#if more}<p class="muted">There are more than {grouped(items.length)} such arcs.</p>{/if}
  <Pager name={change === 'widen' ? msg`Arcs to widen` : msg`Arcs not to lose`} {items}>
    {#snippet item(effect)}
      {@const whatIf = arcWhatIf(base, effect.arc, triedAt(effect))}
      <ArcButton
        cell={cellOf(network, effect.arc)}
        bind:pointed
        deed="Try"
        onclick={() => ontry(whatIf)}
      >
        <b>{routeText(network, effect.arc, whatIf.twoWay)}</b> (now {measured(
          network,
          capacityOf(network, ...effect.arc)
        )}): {consequence(effect)}
      </ArcButton>
    {/snippet}
  </Pager>
{:else if change === 'lose'}
  <p class="muted">No single arc would, because each can be avoided at the same capacity.</p>
{:else}
  <p class="muted">No single arc would. You would have to widen at least two, or add a new one.</p>
  <button class="button screen-only" onclick={onneed}>Find the fewest to widen</button>
{/if}
