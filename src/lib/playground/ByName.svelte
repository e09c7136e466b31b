<script lang="ts">
  // Reaches a vertex or an arc without pointing at it: by keyboard, or in a crowd.
  import { msg } from '$lib/messages/message';
  import type { Arc } from '$lib/network/network';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import VertexPicker from './VertexPicker.svelte';

  interface Props {
    names: readonly string[];
    /** What is done to the vertex or the arc, as in “Edit the vertex”. */
    verb: string;
    onvertex: (vertex: number) => void;
    /** Gives the reason if it cannot be done. */
    onarc: (arc: Arc) => string | void;
  }

  const { names, verb, onvertex, onarc }: Props = $props();
  const size = $derived(names.length);
  const vertex = keyedState(() => size, 0);
  const other = keyedState(() => size, 1);
  const refusal = keyedState(() => [vertex.current, other.current], '');

  function pickArc(close: () => void): void {
    refusal.current =
      vertex.current === other.current
        ? msg`An arc needs two different vertices.`
        : (onarc([vertex.current, other.current]) ?? '');
    if (!refusal.current) close();
  }
</script>

<Menu name="By name">
  {#snippet children(close)}
    <div class="controls">
      <VertexPicker label="Vertex" {names} bind:vertex={vertex.current} />
      <button
        class="button"
        onclick={() => {
          close();
          onvertex(vertex.current);
        }}
      >
        {verb} the vertex
      </button>
      <hr />
      <VertexPicker label="Arc from it to" {names} bind:vertex={other.current} />
      <button class="button" onclick={() => pickArc(close)}>{verb} the arc</button>
      {#if refusal.current}<p class="notice" role="alert" data-role="critical">
          {refusal.current}
        </p>{/if}
    </div>
  {/snippet}
</Menu>
