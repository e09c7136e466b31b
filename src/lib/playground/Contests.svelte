<script lang="ts">
  // The examples for Compare, and why the open one turns out as it does.
  import type { NetworkDocument } from './document/document';
  import { contests, type Preset } from './presets';

  const { doc, onpreset }: { doc: NetworkDocument; onpreset: (preset: Preset) => void } = $props();
  const open = $derived(contests.find(({ name }) => name === doc.title && !doc.isOwn));
</script>

<div class="screen-only">
  {#if open}<p>{open.lesson}</p>{/if}
  {#each contests.filter((preset) => preset !== open) as preset (preset)}
    <button class="link" onclick={() => onpreset(preset)}>{preset.name}</button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    margin-top: 0.2rem;
    font-size: 0.92rem;
    line-height: 1.25;
  }
  p {
    margin: 0;
  }
</style>
