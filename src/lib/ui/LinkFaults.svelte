<script lang="ts">
  import { textOf, type Messages } from '$lib/messages/message';

  /** `isUsable` says that some of the link could be kept. */
  const { faults, isUsable }: { faults: Messages[]; isUsable: boolean } = $props();
  const MOST_SHOWN = 4;
</script>

{#if faults.length}
  <p class="notice" role="alert" data-role={isUsable ? 'candidate' : 'critical'}>
    {#if isUsable}<b>Part of this link is damaged.</b>{/if}
    {textOf(faults.slice(0, MOST_SHOWN).flat())}
    {#if faults.length > MOST_SHOWN}It has more faults besides.{/if}
  </p>
{/if}

<style>
  p {
    margin: 0 0 0.4rem;
    text-align: left;
  }
</style>
