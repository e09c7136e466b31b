<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    name: string;
    /** For content that brings its own frame, such as a replay. */
    bare?: boolean;
    /** For content that needs the page's whole width. */
    wide?: boolean;
    /** It stands above, since it says what to do. */
    caption?: Snippet;
    children: Snippet;
  }

  const { name, bare = false, wide = false, caption, children }: Props = $props();
</script>

<figure aria-label={name} class:wide>
  {#if caption}<figcaption>{@render caption()}</figcaption>{/if}
  <div class:card={!bare}>{@render children()}</div>
</figure>

<style>
  figure {
    max-width: 54rem;
    margin: 1.5rem auto 2rem;
    font: 1rem/1.45 var(--sans);
  }
  .wide {
    max-width: 75rem;
  }
  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6rem;
    padding: clamp(0.4rem, 1.6vw, 0.9rem);
  }
  figcaption {
    max-width: 54rem;
    margin: 0 auto 0.5rem;
    padding-inline: clamp(0rem, 2vw - 0.5rem, 0.9rem);
    font-size: clamp(0.97rem, 2.4vw, 1.06rem);
    line-height: 1.35;
  }
  figcaption :global(p) {
    margin: 0;
  }
</style>
