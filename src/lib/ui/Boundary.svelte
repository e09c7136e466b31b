<script lang="ts">
  // Keeps a part that fails from taking the page with it, or from going on showing what it last drew.
  import { untrack, type Snippet } from 'svelte';

  interface Props {
    /** As in “The graph”. */
    name: string;
    /** What the part shows. It is tried again when this changes. */
    subject: unknown;
    children: Snippet;
  }

  const { name, subject, children }: Props = $props();
  let failure: { subject: unknown; reset: () => void } | undefined;

  function onerror(error: unknown, reset: () => void): void {
    console.error(error);
    failure = { subject: untrack(() => subject), reset };
  }

  function retry(): void {
    const last = failure;
    failure = undefined;
    last?.reset();
  }

  $effect(() => {
    if (subject !== failure?.subject && failure) queueMicrotask(retry);
  });
</script>

<svelte:boundary {onerror}>
  {@render children()}
  {#snippet failed()}
    <p class="notice" role="alert" data-role="critical">
      {name} could not be shown. The fault is in this site, and your work and its answer are unharmed.
      <button class="button small" onclick={retry}>Try again</button>
    </p>
  {/snippet}
</svelte:boundary>
