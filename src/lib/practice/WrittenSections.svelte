<script lang="ts">
  // A working for paper, with every name whole. A brief one has its lines as the replay shows them, closed.
  import { textOf } from '$lib/messages/message';
  import type { Network } from '$lib/network/network';
  import type { Section } from '$lib/timeline/working';
  import LineText from '$lib/views/working/LineText.svelte';

  const {
    network,
    sections,
    isBrief
  }: { network: Network; sections: Section[]; isBrief?: boolean } = $props();
  const shared = $derived({ network, names: network.labels, hasLabel: isBrief ? undefined : true });
</script>

{#each sections as { heading, lines }, place (place)}
  <h3>{textOf(heading)}</h3>
  <ol>
    {#each lines as line (line.key)}
      <li>
        <LineText {...shared} {line} />
        {#if line.derivation && !isBrief}<div>
            <LineText {...shared} line={line.derivation} />
          </div>{/if}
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
    margin: 0 0 0.3rem;
    padding: 0;
    font-size: 0.92rem;
    line-height: 1.38;
    list-style: none;
  }
  li {
    break-inside: avoid;
  }
  div {
    padding-left: 1.5em;
  }
</style>
