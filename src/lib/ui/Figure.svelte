<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    name: string;
    /** For content that brings its own frame, such as a replay. */
    bare?: boolean;
    caption?: Snippet;
    children: Snippet;
  }

  const { name, bare = false, caption, children }: Props = $props();
</script>

<figure aria-label={name} class:bare>
  <div class:card={!bare}>{@render children()}</div>
  {#if caption}<figcaption>{@render caption()}</figcaption>{/if}
</figure>

<style>
  figure {
    max-width: 52rem;
    margin: 2rem auto;
    font: 1rem/1.45 var(--sans);
  }
  .bare {
    max-width: 75rem;
  }
  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.8rem;
    padding: clamp(0.55rem, 2vw, 1.1rem);
  }
  figcaption {
    max-width: var(--column);
    margin: 0.6rem auto 0;
    color: var(--muted);
    font-size: 0.95rem;
  }
  figcaption :global(p) {
    margin: 0;
  }
</style>
