<script lang="ts">
  import { spansOf, type Messages } from '$lib/messages/message';
  import Notation from './Notation.svelte';

  const { message }: { message: Messages } = $props();
</script>

{#each spansOf(message) as { text, role }, at (at)}{#if role === 'code'}<code
      class:unbroken={text.length < 26}
    >
      {text}
    </code>{:else if role}<b data-role={role}>
      {text}
    </b>{:else}<Notation {text} />{/if}{/each}

<style>
  b {
    color: var(--colour);
    font-weight: 650;
  }
</style>
