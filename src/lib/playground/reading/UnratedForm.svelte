<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import { unitText } from '$lib/messages/units';
  import { faultOf } from '$lib/network/input-error';
  import type { DocumentEditor } from '../document/editor.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  const { network } = $derived(editor.doc);
  let [text, fault] = $state(['', '']);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    try {
      editor.giveDefault(text);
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
    {unitText(network.unit)}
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
