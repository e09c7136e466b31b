<script lang="ts">
  import type { Scene } from '$lib/layout/scene';
  import { renamed } from '$lib/network/edits';
  import { untrack } from 'svelte';
  import type { DocumentEditor } from '../document/editor.svelte';
  import { removeVertex, renameVertex } from '../document/edits';
  import Popup from './Popup.svelte';
  import type { Sketch } from './sketch.svelte';

  interface Props {
    editor: DocumentEditor;
    sketch: Sketch;
    scene: Scene;
    vertex: number;
  }

  const { editor, sketch, scene, vertex: picked }: Props = $props();
  const vertex = untrack(() => picked);
  const { typed } = untrack(() => sketch.selection);
  const { network, from, to } = $derived(editor.problem);
  let [name, fault] = $state([untrack(() => typed ?? network.labels[vertex]), '']);
  let popup: Popup;

  /** The name is tried here first, since an edit's refusal comes only after the form has closed. */
  function onkeep(): void {
    if (renamed(network, vertex, name).labels[vertex] !== network.labels[vertex])
      sketch.edit(renameVertex(vertex, name));
  }

  /** The two ends change places rather than meet. */
  function makeEnd(isStart: boolean): void {
    if (!popup.keep()) return;
    const ends = isStart
      ? { from: vertex, to: to === vertex ? from : to }
      : { from: from === vertex ? to : from, to: vertex };
    editor.do({ kind: 'ask', ...ends });
  }

  function remove(): void {
    sketch.selection = {};
    sketch.edit(removeVertex(vertex));
  }
</script>

<Popup
  name="Vertex"
  by={[scene.spots[vertex]]}
  room={scene.size}
  bind:fault
  isBegun={!!typed}
  {sketch}
  {onkeep}
  bind:this={popup}
>
  <label class="row">
    Name
    <input
      type="text"
      autocomplete="off"
      aria-invalid={!!fault}
      bind:value={name}
      oninput={() => (fault = '')}
    />
  </label>
  {#if network.size > 1}
    <div class="row">
      <button
        type="button"
        class="button"
        aria-pressed={vertex === from}
        onclick={() => makeEnd(true)}
      >
        Start
      </button>
      <button
        type="button"
        class="button"
        aria-pressed={vertex === to}
        onclick={() => makeEnd(false)}
      >
        Target
      </button>
      <button
        type="button"
        class="button"
        onclick={() => popup.keep() && (sketch.selection = { arcFrom: vertex })}
      >
        Arc to…
      </button>
    </div>
  {/if}
  <div class="row">
    <button type="button" class="button" onclick={remove}>Delete</button>
    <button class="button primary">Done</button>
  </div>
</Popup>
