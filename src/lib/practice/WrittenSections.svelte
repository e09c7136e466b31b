<script lang="ts">
  // A working for paper, with every name whole and every line open.
  import { textOf } from '$lib/messages/message';
  import type { Network } from '$lib/network/network';
  import type { Section } from '$lib/timeline/working';
  import LineText from '$lib/views/working/LineText.svelte';

  const { network, sections }: { network: Network; sections: Section[] } = $props();
  const shared = $derived({ network, names: network.labels, hasLabel: true });
</script>

{#each sections as { heading, lines }, place (place)}
  <h3>{textOf(heading)}</h3>
  <ol>
    {#each lines as line (line.key)}
      <li>
        <LineText {...shared} {line} />
        {#if line.derivation}<div><LineText {...shared} line={line.derivation} /></div>{/if}
      </li>
    {/each}
  </ol>
{/each}

<style>
  h3 {
    margin: 0;
    font: 650 0.92rem var(--sans);
    break-after: avoid;
  }
  ol {
    margin: 0 0 0.4rem;
    padding: 0;
    font-size: 0.92rem;
    list-style: none;
  }
  li {
    padding-block: 0.08rem;
    break-inside: avoid;
  }
  div {
    padding-left: 1.5em;
  }
</style>
