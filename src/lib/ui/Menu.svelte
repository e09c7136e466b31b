<script lang="ts">
  import type { Snippet } from 'svelte';

  const { name, children }: { name: string; children: Snippet } = $props();
  let menu: HTMLDetailsElement;
  let open = $state(false);

  export function close(): void {
    open = false;
    menu.querySelector('summary')!.focus();
  }
</script>

<svelte:document
  onkeydown={({ key }) => key === 'Escape' && open && close()}
  onclick={(event) => event.composedPath().includes(menu) || (open = false)}
/>

<details bind:this={menu} bind:open>
  <summary class="button quiet">{name}</summary>
  {#if open}<div class="card">{@render children()}</div>{/if}
</details>

<style>
  summary {
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] summary {
    background: var(--well);
  }
  /* It hangs from the nearest positioned ancestor, which keeps it on screen on a phone. */
  .card {
    position: absolute;
    z-index: 5;
    top: 100%;
    right: 0.4rem;
    width: min(19rem, 100% - 0.8rem);
    padding: 0.7rem 0.9rem;
    box-shadow: 0 8px 30px #0003;
  }
</style>
