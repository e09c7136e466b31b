<script lang="ts">
  import { verticesOf } from '$lib/network/network';
  import type { ComponentProps } from 'svelte';
  import MatrixTable from './MatrixTable.svelte';
  import { columnEms, headingEms, lettersFor, scrollShowing } from './measures';

  type Props = Omit<
    ComponentProps<typeof MatrixTable>,
    'rows' | 'columns' | 'letters' | 'fields'
  > & { even: boolean };

  let { pointed = $bindable(), even, ...table }: Props = $props();
  const { network, onpick, content } = $derived(table);
  const { focus } = $derived(table.picture);
  const all = $derived(verticesOf(network.size));
  let scroller: HTMLDivElement;
  let [width, height, tableWidth, tableHeight] = $state([360, 0, 0, 0]);

  const [rowLetters, columnLetters] = $derived(
    even ? [Infinity, Infinity] : lettersFor(network, width)
  );
  const ems = $derived(headingEms(network, rowLetters) + columnEms(network, columnLetters));

  const overflows = $derived(tableWidth > width || tableHeight > height);
  $effect(() => {
    if (!focus || !overflows) return;
    const [{ offsetWidth: left, offsetHeight: top }, cell] = [
      scroller.querySelector('th')!,
      scroller.querySelectorAll('td')[focus[0] * network.size + focus[1]]
    ];
    scroller.scrollTo(
      scrollShowing(
        scroller.scrollLeft,
        cell.offsetLeft - left - 4,
        cell.offsetWidth + 8,
        width - left
      ),
      scrollShowing(
        scroller.scrollTop,
        cell.offsetTop - top - 4,
        cell.offsetHeight + 8,
        height - top
      )
    );
  });
</script>

<div
  class="scroller"
  class:even
  class:overflows
  class:pickable={onpick}
  class:filled={content}
  style:--lines={network.size + 1}
  style:--ems={ems}
  bind:this={scroller}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <div bind:clientWidth={tableWidth} bind:clientHeight={tableHeight}>
    <MatrixTable
      {...table}
      rows={all}
      columns={all}
      letters={[rowLetters, columnLetters]}
      fields={false}
      bind:pointed
    />
  </div>
</div>

<style>
  .scroller {
    --least: 17px;
    --cell-height: clamp(
      var(--least),
      (min(100cqw, var(--room-down)) - 4px) / var(--lines) - 2px,
      max(44px, var(--room-down) / 7)
    );
    --cell-width: var(--wanted-cell-width, var(--cell-height));
    display: flex;
    height: 100%;
    overflow: auto;
    scrollbar-width: thin;
    font-size: max(11px, min(var(--cell-height) * 0.26 + 5.5px, 100cqw / var(--ems)));
  }
  .scroller > div {
    margin: auto;
    padding: 0 1px;
  }
  /* A sticky heading is a layer of its own, which each step would pay for. */
  .scroller:not(.overflows) :global(th) {
    position: static;
  }

  /* A target for a finger is at least this large. */
  .pickable {
    --least: 24px;
  }
  .pickable :global(td) {
    min-width: 24px;
  }
  .filled > div,
  .filled :global(table) {
    flex: 1;
    width: 100%;
  }
  .filled {
    --cell-width: auto;
    --heading-width: 1%;
  }
  .even {
    --cell-width: calc((100cqw - 20px) / var(--lines));
    font-size: clamp(13px, 4.3cqw, 17px);
  }
  .even :global(th) {
    font-size: clamp(10.5px, 3.3cqw, 14px);
    font-weight: 600;
  }
  .even :global(th span) {
    padding-inline: 1px;
  }
</style>
