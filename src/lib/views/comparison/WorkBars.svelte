<script lang="ts">
  // Every algorithm's whole work on this network, and what it gives for that.
  import { textOf } from '$lib/messages/message';
  import type { WorkBar } from '$lib/timeline/comparison';
  import Menu from '$lib/ui/Menu.svelte';
  import { say } from './messages';

  const { bars }: { bars: readonly WorkBar[] } = $props();

  /** A bar this many times as long as those on show tapers off, or theirs could not be told apart. */
  const ROOM = 10;
  const full = $derived.by(() => {
    const longest = (among: readonly WorkBar[]): number =>
      Math.max(0, ...among.map(({ reads = 0 }) => reads));
    const onShow = longest(bars.filter(({ role }) => role));
    return Math.min(longest(bars), ROOM * onShow || Infinity) || 1;
  });
</script>

<section data-view="work">
  <header>
    <span class="title">{textOf(say.work())}</span>
    <span class="key"><i class="sorting"></i>{textOf(say.sortingKey())}</span>
    <div class="about screen-only">
      <Menu name="What counts" side="above">
        {#each [say.counted, say.sortingCounted, say.branchesCounted] as paragraph (paragraph)}
          <p>{textOf(paragraph())}</p>
        {/each}
      </Menu>
    </div>
  </header>
  <ul aria-label={textOf(say.work())}>
    {#each bars as { name, remark, reads, sorting = 0, isMore, role }, row (row)}
      <li data-role={role ?? 'plain'}>
        <span class="name">{textOf(name)}</span>
        {#if reads === undefined}
          <em>{textOf(remark)}</em>
        {:else}
          <span class="count">{textOf(say.count({ reads, isMore }))}</span>
          <span
            class="bar"
            class:cut={reads > full || isMore}
            title={sorting ? textOf(say.sorting({ sorting })) : undefined}
          >
            <i style:width="{(100 * (reads - sorting)) / full}%"></i>
            <i class="sorting" style:width="{(100 * sorting) / full}%"></i>
          </span>
          <span>{textOf(remark)}</span>
        {/if}
      </li>
    {/each}
  </ul>
</section>

<style>
  header {
    position: relative;
    display: flex;
    align-items: baseline;
    gap: 0 0.7em;
    color: var(--muted);
    white-space: nowrap;
  }
  .about {
    margin-left: auto;
  }
  .about :global(summary) {
    min-height: 1.5rem;
    margin-block: -0.3rem;
    padding: 0 0.2rem;
    color: var(--link);
  }
  /* Nobody can press anything on a slide. */
  :global(.as-slide) .about {
    display: none;
  }
  ul {
    display: grid;
    grid-template-columns: auto auto minmax(2rem, 1fr) auto;
    column-gap: 0.55em;
    margin: 0;
    padding: 0;
    color: var(--muted);
    line-height: 1.2;
    white-space: nowrap;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }
  li:not([data-role='plain']) :is(.name, .count) {
    color: var(--colour);
    font-weight: 700;
  }
  [data-role='plain'],
  .key {
    --colour: var(--edge);
  }
  em {
    grid-column: 2 / -1;
  }
  .count {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .bar {
    display: flex;
    overflow: hidden;
  }
  .cut {
    clip-path: polygon(0 0, calc(100% - 1em) 0, 100% 50%, calc(100% - 1em) 100%, 0 100%);
    mask: linear-gradient(to left, #0005, #000 3em);
  }
  i {
    flex: none;
    height: 0.65em;
    background: var(--colour);
    print-color-adjust: exact;
  }
  i:first-child:not(.sorting) {
    min-width: 1px;
  }
  .sorting {
    background: repeating-linear-gradient(135deg, var(--colour) 0 1.5px, transparent 0 3.5px);
  }
  .key i {
    display: inline-block;
    width: 1.1em;
    margin-right: 0.3em;
  }
</style>
