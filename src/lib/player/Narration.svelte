<script lang="ts">
  import Notation from '$lib/ui/Notation.svelte';

  /** A `quiet` narration is not read out as it changes. */
  const { text, unseen, quiet }: { text: string; unseen: boolean; quiet: boolean } = $props();

  /** Words that name something in the picture wear its colour. */
  const ROLES: [RegExp, string][] = [
    [/fence/, 'reached'],
    [/widest way (?:out|in)|candidate/, 'candidate'],
    [/wide enough/, 'admitted'],
    [/branch|forks?|dead end/, 'live'],
    [/optimal routes?/, 'optimal']
  ];
  const WORDS = new RegExp(`\\b(${ROLES.map(([words]) => words.source).join('|')})\\b`);
  const parts = $derived(text.split(WORDS));
</script>

<p
  class:unseen
  class:box={!unseen}
  class:long={text.length > 150}
  role="status"
  aria-live={quiet ? 'off' : 'polite'}
>
  {#each parts as part, at (at)}{#if at % 2}<b
        data-role={ROLES.find(([words]) => words.test(part))![1]}
      >
        {part}
      </b>{:else}<Notation text={part} />{/if}{/each}
</p>

<style>
  b {
    color: var(--colour);
    font-weight: 650;
  }
  /* Its height is fixed, so that nothing moves from step to step. */
  .box {
    --size: 1.14;
    --lines: 2;
    height: calc(var(--lines) * 1.32em);
    margin: 0 0 0.2rem;
    overflow-y: auto;
    font: calc(var(--size) * 1em) / 1.3 var(--serif);
    overflow-wrap: anywhere;
    contain: strict;
  }
  .box.long {
    height: calc(var(--lines) * 1.32em / 0.86);
    font-size: calc(var(--size) * 0.86em);
    line-height: 1.2;
  }
  @container player (width < 54rem) {
    .box {
      --size: 1.05;
    }
  }
  @container player (width < 46rem) {
    .box {
      --size: 0.98;
      --lines: 3;
    }
    @media screen and (height < 32rem) {
      .box {
        --size: 0.9;
        --lines: 2;
      }
    }
  }
  @container player (width < 30rem) {
    .box {
      --size: 0.92;
      --lines: 4;
    }
  }
</style>
