<script lang="ts">
  // Reaches a town or a bridge without pointing at it: by keyboard, or in a crowd.
  import type { Arc } from '$lib/network/network';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import Menu from '$lib/ui/Menu.svelte';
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
  const town = keyedState(() => size, 0);
  const other = keyedState(() => size, 1);
  const refusal = keyedState(() => [town.current, other.current], '');

  function pickBridge(close: () => void): void {
    refusal.current =
      town.current === other.current
        ? 'A bridge needs two different towns.'
        : (onbridge([town.current, other.current]) ?? '');
    if (!refusal.current) close();
  }
</script>

<Menu name="By name">
  {#snippet children(close)}
    <div class="controls">
      <VertexPicker label="Town" {names} bind:vertex={town.current} />
      <button
        class="button"
        onclick={() => {
          close();
          ontown(town.current);
        }}
      >
        {verb} the town
      </button>
      <hr />
      <VertexPicker label="Bridge from it to" {names} bind:vertex={other.current} />
      <button class="button" onclick={() => pickBridge(close)}>{verb} the bridge</button>
      {#if refusal.current}<p class="notice" role="alert" data-role="critical">
          {refusal.current}
        </p>{/if}
    </div>
  {/snippet}
</Menu>
