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
    town: number;
  }

  const { editor, sketch, scene, town: picked }: Props = $props();
  const town = untrack(() => picked);
  const { typed } = untrack(() => sketch.selection);
  const { network, from, to } = $derived(editor.problem);
  let [name, fault] = $state([untrack(() => typed ?? network.labels[town]), '']);
  let popup: Popup;

  /** The name is tried here first, since an edit's refusal comes only after the form has closed. */
  function onkeep(): void {
    if (renamed(network, town, name).labels[town] !== network.labels[town])
      sketch.edit(renameVertex(town, name));
  }

  /** The two ends change places rather than meet. */
  function makeEnd(isStart: boolean): void {
    if (!popup.keep()) return;
    const ends = isStart
      ? { from: town, to: to === town ? from : to }
      : { from: from === town ? to : from, to: town };
    editor.do({ kind: 'ask', ...ends });
  }

  function remove(): void {
    sketch.selection = {};
    sketch.edit(removeVertex(town));
  }
</script>

<Popup
  name="Town"
  by={[scene.spots[town]]}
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
        aria-pressed={town === from}
        onclick={() => makeEnd(true)}
      >
        Start
      </button>
      <button
        type="button"
        class="button"
        aria-pressed={town === to}
        onclick={() => makeEnd(false)}
      >
        Target
      </button>
      <button
        type="button"
        class="button"
        onclick={() => popup.keep() && (sketch.selection = { bridgeFrom: town })}
      >
        Bridge to…
      </button>
    </div>
  {/if}
  <div class="row">
    <button type="button" class="button" onclick={remove}>Delete</button>
    <button class="button primary">Done</button>
  </div>
</Popup>
