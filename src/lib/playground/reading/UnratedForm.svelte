<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import { rated } from '$lib/network/edits';
  import { faultOf } from '$lib/network/input-error';
  import { measuredExactly } from '$lib/network/number-style';
  import { someUnrated, typedCapacity } from '$lib/read/capacity-reader';
  import { readNote } from '$lib/read/messages';
  import type { DocumentEditor } from '../document/editor.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  const { network } = $derived(editor.doc);
  let [text, fault] = $state(['', '']);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    try {
      const capacity = typedCapacity(text, network, 'default');
      const notes = [
        readNote.defaultGiven({
          arcs: someUnrated(network),
          capacity: measuredExactly(network, capacity)
        })
      ];
      // An option leaves the user's text as it is. A network from a link has no text of theirs.
      if (editor.findings && !editor.fault) editor.choose({ missing: text.trim() });
      else editor.editOrFault((doc) => ({ network: rated(doc.network, capacity), notes }));
      fault = '';
    } catch (error) {
      fault = textOf(faultOf(error).message);
    }
  }
</script>

<form class="controls" {onsubmit}>
  <label>
    Default capacity
    <input type="text" inputmode="decimal" required bind:value={text} />
    {network.unit}
  </label>
  <button class="button">Use</button>
</form>
{#if fault}<div role="alert">{fault}</div>{/if}

<style>
  form {
    gap: 0.35rem;
  }
  input {
    width: 3.6rem;
  }
  button {
    padding-inline: 0.5rem;
  }
</style>
