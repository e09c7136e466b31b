<script lang="ts">
  // Keeps the last replay in its place while the next is made, so that a map keeps its zoom.
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import type { ComponentProps, Snippet } from 'svelte';

  /** `runner` is given only while the replay is out of date. */
  const { runner, children }: Partial<ComponentProps<typeof JobProgress>> & { children: Snippet } =
    $props();
</script>

<div class="replay" aria-busy={!!runner}>
  {@render children()}
  {#if runner}<div class="solving card"><JobProgress {runner} /></div>{/if}
</div>

<style>
  .replay {
    position: relative;
  }

  /* Most questions are answered before it shows. */
  .solving {
    position: absolute;
    z-index: 2;
    inset: 0;
    align-content: center;
    padding: 2rem;
    animation: veil 0.4s step-end;
  }

  @keyframes veil {
    from {
      opacity: 0;
    }
  }
</style>
