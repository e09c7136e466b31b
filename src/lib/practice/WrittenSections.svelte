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
  <h3 class:brief={isBrief}>{textOf(heading)}</h3>
  <ol class:brief={isBrief}>
    {#each lines as line (line.key)}
      <li class:answer={line.isAnswer}>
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
    margin: 0.8rem 0 0.2rem;
    font: 650 1rem var(--sans);
    break-after: avoid;
  }
  ol {
    margin: 0;
    padding: 0;
    line-height: 1.6;
    list-style: none;
  }
  /* Keys of two iterations then go two to a page. */
  .brief {
    margin: 0;
    font-size: 0.92rem;
    line-height: 1.38;
  }
  ol + .brief {
    margin-top: 0.3rem;
  }
  li {
    break-inside: avoid;
  }
  .answer {
    font-weight: 650;
  }
  div {
    padding-left: 1.5em;
  }
</style>
