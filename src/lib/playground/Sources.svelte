<script lang="ts">
  import { counted, listed } from '$lib/network/wording';
  import type { NetworkDocument } from './document';
  import type { DocumentEditor } from './document-editor.svelte';
  import { presets } from './presets';

  const { editor, earlier }: { editor: DocumentEditor; earlier: NetworkDocument[] } = $props();
  let picker: HTMLInputElement;
  let dragging = $state(false);

  function choose({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): void {
    const preset = presets.find(({ name }) => name === menu.value);
    editor.replace(
      preset
        ? { ...preset.make(), notes: [`${preset.name}.`, preset.lesson] }
        : earlier[Number(menu.value)]
    );
    menu.value = '';
  }

  function open(files?: FileList | null): void {
    if (files?.length) editor.open(files[0]);
    picker.value = '';
  }

  function drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dragging = event.type === 'dragover';
    if (event.type === 'drop') open(event.dataTransfer.files);
  }
</script>

<svelte:window ondragover={drag} ondragleave={drag} ondrop={drag} />

<div class="controls">
  <select aria-label="Presets" value="" onchange={choose}>
    <option value="" disabled>Presets…</option>
    {#each presets as { name } (name)}<option>{name}</option>{/each}
    {#if earlier.length}
      <optgroup label="Your earlier work">
        {#each earlier as { network }, index (index)}
          <option value={`${index}`}>
            {counted(network.size, 'vertex', 'vertices')}: {listed(network.labels, 3)}
          </option>
        {/each}
      </optgroup>
    {/if}
  </select>
  <button class="button" onclick={() => picker.click()}>Open a file…</button>
  <input type="file" hidden bind:this={picker} onchange={() => open(picker.files)} />
</div>
{#if dragging}<p class="drop">Drop the file to open it</p>{/if}

<style>
  select {
    width: 6.2rem;
    padding-inline: 0.4rem;
  }
  .controls {
    flex-wrap: nowrap;
    gap: 0.35rem;
  }
  button {
    padding-inline: 0.6rem;
    white-space: nowrap;
  }
  .drop {
    position: fixed;
    z-index: 20;
    inset: 0;
    display: grid;
    place-items: center;
    margin: 0;
    border: 6px dashed var(--link);
    background: color-mix(in srgb, var(--paper) 88%, transparent);
    font-size: 2rem;
    pointer-events: none;
  }
</style>
