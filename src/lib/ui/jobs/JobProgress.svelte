<script lang="ts">
  import type { JobRunner } from './runner.svelte';

  const { runner }: { runner: Pick<JobRunner<unknown>, 'doing' | 'share' | 'failure' | 'cancel'> } =
    $props();
</script>

{#if runner.doing}
  <div class="controls" aria-busy="true">
    <span>{runner.doing}…</span>
    {#if runner.share === undefined}
      <progress aria-label={runner.doing}></progress>
    {:else}
      <progress aria-label={runner.doing} value={runner.share}></progress>
    {/if}
    <button class="button" onclick={() => runner.cancel()}>Cancel</button>
  </div>
{:else if runner.failure}
  <p class="notice" role="alert" data-role="critical">{runner.failure}</p>
{/if}

<style>
  /* Most jobs end before this shows, so nothing flickers. */
  div {
    animation: appear 0.3s step-end;
  }
  @keyframes appear {
    from {
      position: absolute;
      visibility: hidden;
    }
  }
  progress {
    flex: 1;
    min-width: 4rem;
    accent-color: var(--link);
  }
</style>
