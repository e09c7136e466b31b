<script lang="ts">
  const { text }: { text: string } = $props();

  /** Plain text, then a symbol's letter, its index and its value, and so on in fours. */
  const parts = $derived(text.split(/\b([pGI])([₀-₉ₜ]+|\*)( = [\d.,]{0,14}\d\b)?/));
</script>

<!-- Set like the lessons' maths: in the text face, a capital I would pass for an l. -->
{#each parts as part, at (at)}{#if at % 4 === 0}{part}{:else if at % 4 === 1}<span class="unbroken">
      <i>{part}</i>{#if parts[at + 1] === '*'}*{:else}<sub>
          {parts[at + 1].normalize('NFKC')}
        </sub>{/if}{parts[at + 2]}
    </span>{/if}{/each}

<style>
  i {
    font-family: var(--serif);
  }
  /* Low enough to read as an index, and high enough to stay within its line. */
  sub {
    vertical-align: -0.2em;
  }
</style>
