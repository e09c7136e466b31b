<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    name: string;
    heading: string;
    ondownload: () => void;
    /** What stands between the heading and the table. */
    intro: Snippet;
    /** The table's head and body. A cell may be a `number`, `bad`, or an `extra` that a phone leaves out. */
    children: Snippet;
  }

  const { name, heading, ondownload, intro, children }: Props = $props();
</script>

<section>
  <div class="controls">
    <h2>{heading}</h2>
    <button class="button screen-only" onclick={ondownload}>Download as CSV</button>
  </div>
  {@render intro()}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (on a phone it scrolls) -->
  <div class="scroller card" role="group" aria-label={name} tabindex="0">
    <table>{@render children()}</table>
  </div>
</section>

<style>
  h2 {
    margin: 1.2rem auto 0 0;
    font-size: 1.2rem;
  }
  .controls {
    align-items: baseline;
  }
  section > :global(:is(p, [aria-busy])) {
    margin: 0.3rem 0;
  }
  section > :global(.muted) {
    font-size: 0.9rem;
  }
  .scroller {
    position: relative;
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
    text-align: left;
  }
  table :global {
    tbody tr {
      border-top: 1px solid var(--rule);
      break-inside: avoid;
    }
    th,
    td {
      padding: 0.35rem 0.7rem;
      vertical-align: baseline;
    }
    thead th {
      color: var(--muted);
      font-size: 0.88em;
      vertical-align: bottom;
    }
    tbody th {
      min-width: 6.5em;
      font-weight: 600;
      overflow-wrap: anywhere;
    }
    .number {
      text-align: right;
    }
    .bad {
      color: var(--critical);
      font-weight: 600;
    }
  }
  @media (width < 40rem) {
    table {
      font-size: 0.88rem;
    }
    table :global(.extra) {
      display: none;
    }
    table :global(:is(th, td)) {
      padding-inline: 0.4rem;
    }
  }
</style>
