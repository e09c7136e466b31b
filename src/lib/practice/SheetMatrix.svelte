<script lang="ts">
  // A matrix for paper, where nobody can scroll or point: its type shrinks until every entry is whole.
  import { textWidth } from '$lib/layout/text';
  import type { Network } from '$lib/network/network';
  import { entryTexts } from '$lib/write/solution/solution';

  const { network }: { network: Network } = $props();
  const { labels, size } = $derived(network);
  /** In ems. A longer name wraps. */
  const LONGEST_NAME = 9;
  const PADDING = 0.8;

  const rows = $derived(entryTexts(network));
  const widest = (texts: readonly string[]): number =>
    Math.max(...texts.map((text) => textWidth(text, 1)));
  const heading = $derived(Math.min(Math.max(widest(labels), 1.2), LONGEST_NAME));
  const entry = $derived(Math.max(widest(rows.flat()), 1.2));
  /** Names that are wider than their columns stand on end. */
  const isUpright = $derived(heading > entry);
  const column = $derived(
    isUpright ? Math.max(entry, 1.15 * Math.ceil(widest(labels) / (0.7 * LONGEST_NAME))) : entry
  );
  const ems = $derived(heading + PADDING + size * (column + PADDING));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (on a phone it scrolls) -->
<div data-view="matrix" tabindex="0" style:--ems={ems} style:--longest="{LONGEST_NAME}em">
  <table aria-label="Capacities: each row is where an arc starts, each column where it ends">
    <thead class:upright={isUpright}>
      <tr>
        <th scope="col" aria-label="From, down; to, across" style:width="{heading + PADDING}em">
          ↱
        </th>
        {#each labels as label (label)}<th scope="col"><span>{label}</span></th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as cells, row (row)}
        <tr>
          <th scope="row">{labels[row]}</th>
          {#each cells as text, column (column)}<td class:diagonal={row === column}>
              {text}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    /* A large matrix gets smaller type, to leave room on its page for the working. */
    --type: clamp(0.64rem, 26rem / var(--ems), 1rem);
    container-type: inline-size;
    flex: 0 1 calc(var(--ems) * var(--type) + 2px);
    min-width: 0;
  }
  table {
    width: calc(var(--ems) * 1em);
    border-collapse: collapse;
    table-layout: fixed;
    font-size: min(var(--type), (100cqw - 2px) / var(--ems));
    font-variant-numeric: tabular-nums;
    line-height: 1.1;
    text-align: center;
    print-color-adjust: exact;
  }
  th,
  td {
    padding: 0.4em 0;
  }
  th {
    font-weight: 650;
    overflow-wrap: anywhere;
  }
  tbody th {
    padding-inline: 0.3em;
    text-align: right;
  }
  td {
    border: 1px solid var(--rule);
    white-space: nowrap;
  }
  .diagonal {
    background: var(--well);
  }
  thead th {
    vertical-align: bottom;
  }
  .upright span {
    display: inline-block;
    max-height: var(--longest);
    text-align: right;
    writing-mode: vertical-rl;
  }
  @media screen {
    div {
      overflow-x: auto;
    }
    table {
      font-size: clamp(11px, (100cqw - 2px) / var(--ems), var(--type));
    }
  }
</style>
