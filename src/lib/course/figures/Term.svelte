<script lang="ts">
  import Notation from '$lib/ui/Notation.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import type { Snippet } from 'svelte';
  import { glossary } from '../glossary';

  const { to, children }: { to: string; children: Snippet } = $props();
  const { name, meaning, role } = $derived(glossary[to] ?? unknown());
  const id = $props.id();

  function unknown(): never {
    throw new Error(`The glossary has no term "${to}".`);
  }
</script>

<!-- A popover keeps the reader's place, and needs no script. No space may stand between the two. -->
<button popovertarget={id} title="{name}: {meaning}" data-role={role}>
  {@render children()}
</button><span {id} class="card" popover="auto">
  <b><Notation text={name} />.</b>
  {meaning}
  <a href={pageUrl('lessons/notes', `term-${to}`)}>Glossary</a>
</span>

<style>
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--colour, inherit);
    text-decoration: underline dotted var(--edge) 1.5px;
    text-underline-offset: 0.22em;
    cursor: help;
  }
  [data-role] {
    font-weight: 600;
  }
  span {
    inset: auto 0.75rem 1rem;
    max-width: min(32rem, 100vw - 1.5rem);
    padding: 0.7rem 1rem;
    border-color: var(--edge);
    color: var(--ink);
    font: 1.02rem/1.4 var(--sans);
    box-shadow: 0 6px 30px #0004;
  }
</style>
