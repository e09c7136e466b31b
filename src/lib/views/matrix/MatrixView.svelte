<script lang="ts">
  import { msg } from '$lib/messages/message';
  import { BY_HAND_SIZE, type Arc, type Network } from '$lib/network/network';
  import type { Picture } from '$lib/timeline/picture';
  import FittedMatrix from './FittedMatrix.svelte';
  import type { CellContent } from './MatrixTable.svelte';
  import { leastWidthOf } from './measures';

  interface Props {
    network: Network;
    picture: Picture;
    /** The cell under the pointer or focus, shared with the other views. */
    pointed?: number;
    onpick?: (arc: Arc) => void;
    name?: string;
    /** For a few short names: columns of one width, each headed in full in small type. */
    even?: boolean;
    /** The text of every entry, zeros and all, for a small matrix that a program holds. */
    entries?: readonly string[][];
    content?: CellContent;
    /** For content that is typed into: how wide each cell must be. */
    fieldWidth?: number;
    /** An order of the vertices that a large matrix may be shown in. */
    reachOrder?: readonly number[];
  }

  let {
    pointed = $bindable(),
    name = msg`Capacities`,
    even = false,
    fieldWidth,
    reachOrder,
    ...shared
  }: Props = $props();
  const { network, onpick, content, entries } = $derived(shared);
  let width = $state(1000);

  /** A small matrix that is only looked at sheds its numbers before it hides a column. */
  const isFitted = $derived(
    network.size <= BY_HAND_SIZE &&
      !fieldWidth &&
      (!!onpick || !!content || !!entries || !width || leastWidthOf(network) <= width)
  );
</script>

<!-- Both frames hold the same table. A small one is sized by CSS alone, so that it is prerendered as it stays. -->
<div
  class="matrix"
  class:flows={content && !fieldWidth}
  data-view="matrix"
  bind:clientWidth={width}
>
  {#if isFitted}
    <FittedMatrix {...shared} {name} {even} bind:pointed />
  {:else}
    {#await import('./WindowedMatrix.svelte') then { default: WindowedMatrix }}
      <WindowedMatrix {...shared} {name} {fieldWidth} {reachOrder} bind:pointed />
    {/await}
  {/if}
</div>

<style>
  .matrix {
    --room-down: 100cqh;
    container-type: size;
    height: var(--view-height, 19rem);
  }
  .flows {
    --room-down: var(--view-height, 19rem);
    container-type: inline-size;
    height: auto;
  }
</style>
