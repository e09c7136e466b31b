<script lang="ts">
  import { MAX_MATRIX } from '$lib/network/limits';
  import type { DocumentEditor } from './document-editor.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  let [size, completeness, seed] = $state([8, 0.6, 1]);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    // The range grows with the matrix, or ties would let the first estimate always succeed.
    editor.generate({ size, completeness, largest: Math.max(99, size * size) }, seed);
  }
</script>

<details>
  <summary>Random matrix</summary>
  <form class="controls" {onsubmit}>
    <label>
      Vertices n <input type="number" min="2" max={MAX_MATRIX} required bind:value={size} />
    </label>
    <label title="The share of possible arcs that exist">
      φ <input type="number" min="0" max="1" step="any" required bind:value={completeness} />
    </label>
    <label>Seed <input type="number" min="0" max="999999999" required bind:value={seed} /></label>
    <button class="button">Draw it</button>
  </form>
</details>

<style>
  form {
    margin-top: 0.4rem;
  }
</style>
