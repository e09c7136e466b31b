<script lang="ts">
  import { pageUrl } from '$lib/ui/page-url';
  import type { Snippet } from 'svelte';
  import { glossary } from '../glossary';

  const { to, children }: { to: string; children: Snippet } = $props();
  const { name, meaning, role } = $derived(glossary[to] ?? unknown());

  function unknown(): never {
    throw new Error(`The glossary has no term "${to}".`);
  }
</script>

<a href={pageUrl('lessons/notes', `term-${to}`)} title="{name}: {meaning}" data-role={role}>
  {@render children()}
</a>

<style>
  a {
    color: var(--colour, inherit);
    text-decoration: underline dotted var(--edge) 1.5px;
    text-underline-offset: 0.22em;
  }
  [data-role] {
    font-weight: 600;
  }
</style>
