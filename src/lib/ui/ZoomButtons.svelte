<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** What is zoomed, as in “Fit the graph”. */
    subject: string;
    /** Otherwise the buttons show only while the pointer or the focus is on their view. */
    isNeeded: boolean;
    onzoom: (factor: number) => void;
    onfit: () => void;
    children?: Snippet;
  }

  const { subject, isNeeded, onzoom, onfit, children }: Props = $props();
</script>

<div class="screen-only" class:on-use={!isNeeded} data-repeats>
  {@render children?.()}
  <button class="button small" aria-label="Zoom out of the {subject}" onclick={() => onzoom(1 / 2)}>
    −
  </button>
  <button class="button small" aria-label="Zoom in on the {subject}" onclick={() => onzoom(2)}>
    +
  </button>
  <button class="button small" aria-label="Fit the {subject}" onclick={onfit}>Fit</button>
</div>

<style>
  div {
    display: flex;
    flex: none;
    gap: 2px;
  }
</style>
