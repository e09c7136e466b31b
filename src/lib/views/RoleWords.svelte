<script lang="ts">
  import Notation from '$lib/ui/Notation.svelte';

  const { text }: { text: string } = $props();

  /** Words that name something in the picture wear its colour. */
  const ROLES: [RegExp, string][] = [
    [/fence/, 'reached'],
    [/widest way (?:out|in)|candidate/, 'candidate'],
    [/wide enough/, 'admitted'],
    [/branch|forks?|dead end/, 'live'],
    [/optimal routes?/, 'optimal'],
    [/weakest (?:bridge|win)|critical arcs?/, 'critical']
  ];
  const WORDS = new RegExp(`\\b(${ROLES.map(([words]) => words.source).join('|')})\\b`);
  const parts = $derived(text.split(WORDS));
</script>

{#each parts as part, at (at)}{#if at % 2}<b
      data-role={ROLES.find(([words]) => words.test(part))![1]}
    >
      {part}
    </b>{:else}<Notation text={part} />{/if}{/each}

<style>
  b {
    color: var(--colour);
    font-weight: 650;
  }
</style>
