<script lang="ts">
  // Reaches a town or a bridge without pointing at it: by keyboard, or in a crowd.
  import type { Arc } from '$lib/network/network';
  import Menu from '$lib/ui/Menu.svelte';
  import { resetBy } from '$lib/ui/reset-by';
  import VertexPicker from './VertexPicker.svelte';

  interface Props {
    names: readonly string[];
    /** What is done to the town or the bridge, as in “Edit the town”. */
    verb: string;
    ontown: (town: number) => void;
    /** Gives the reason if it cannot be done. */
    onbridge: (arc: Arc) => string | void;
  }

  const { names, verb, ontown, onbridge }: Props = $props();
  const size = $derived(names.length);
  let town = $derived(resetBy(size, 0));
  let other = $derived(resetBy(size, 1));
  let refusal = $derived(resetBy([town, other], ''));

  function pickBridge(close: () => void): void {
    refusal =
      town === other ? 'A bridge needs two different towns.' : (onbridge([town, other]) ?? '');
    if (!refusal) close();
  }
</script>

<Menu name="By name">
  {#snippet children(close)}
    <div class="controls">
      <VertexPicker label="Town" {names} bind:vertex={town} />
      <button
        class="button"
        onclick={() => {
          close();
          ontown(town);
        }}
      >
        {verb} the town
      </button>
      <hr />
      <VertexPicker label="Bridge from it to" {names} bind:vertex={other} />
      <button class="button" onclick={() => pickBridge(close)}>{verb} the bridge</button>
      {#if refusal}<p class="notice" role="alert" data-role="critical">{refusal}</p>{/if}
    </div>
  {/snippet}
</Menu>
