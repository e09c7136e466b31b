<script lang="ts">
  import { MAX_MATRIX } from '$lib/network/limits';
  import Menu from '$lib/ui/Menu.svelte';
  import { LARGEST_AS_TEXT } from './document/document';
  import type { DocumentEditor } from './document/editor.svelte';

  interface Props {
    editor: DocumentEditor;
    /** With no size, the new network is to be drawn. */
    onnew: (size?: number) => void;
  }

  const { editor, onnew }: Props = $props();
  let size = $state(5);
  let random = $state({ size: 8, completeness: 0.6, seed: 1 });

  function generate(): void {
    const { size, completeness, seed } = random;
    // The range grows with the matrix, or ties would let the first estimate always succeed.
    editor.generate({ size, completeness, largest: Math.max(99, size * size) }, seed);
  }
</script>

<Menu name="New" side="left">
  {#snippet children(close)}
    {@const submitting = (action: () => void) => (event: Event) => {
      event.preventDefault();
      close();
      action();
    }}
    <form class="setting" onsubmit={submitting(() => onnew(size))}>
      <button class="button">Empty matrix</button>
      <label>
        of <input
          type="number"
          class="size"
          aria-label="Vertices"
          min="2"
          max={LARGEST_AS_TEXT}
          required
          bind:value={size}
        /> vertices
      </label>
    </form>
    <div class="setting">
      <button class="button" onclick={submitting(onnew)}>Drawing</button>
      <span class="muted">on an empty sheet</span>
    </div>
    <hr />
    <details>
      <summary>Random matrix</summary>
      <form class="random" onsubmit={submitting(generate)}>
        <label class="setting">
          <span>Vertices, n</span>
          <input type="number" min="2" max={MAX_MATRIX} required bind:value={random.size} />
        </label>
        <label class="setting">
          <span>Share of arcs, φ</span>
          <input
            type="number"
            min="0"
            max="1"
            step="any"
            required
            bind:value={random.completeness}
          />
        </label>
        <label class="setting">
          <span>Seed</span>
          <input type="number" min="0" max="999999999" required bind:value={random.seed} />
        </label>
        <button class="button">Make it</button>
      </form>
    </details>
  {/snippet}
</Menu>

<style>
  .setting > button {
    width: 7.6rem;
    padding-inline: 0;
  }
  .size {
    width: 3.8rem;
    padding-right: 0.1rem;
  }
  .random {
    display: grid;
    gap: 0.3rem;
    margin-top: 0.4rem;
  }
</style>
