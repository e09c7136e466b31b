<script lang="ts">
  // For a mouse or a finger alone. The keyboard has its own digits, so it does not stop here.
  const { ondigit, onerase }: { ondigit: (digit: string) => void; onerase: () => void } = $props();
</script>

<div role="group" aria-label="Keypad">
  {#each '12345←67890.' as key (key)}
    <button
      type="button"
      class="button"
      tabindex="-1"
      aria-label={key === '←' ? 'Erase' : undefined}
      onclick={() => (key === '←' ? onerase() : ondigit(key))}
    >
      {key === '←' ? '⌫' : key}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: 3px;
  }
  .button {
    padding: 0;
    border-color: transparent;
    background: var(--well);
    font-size: 1rem;
  }
  .button:hover {
    border-color: var(--edge);
  }
</style>
