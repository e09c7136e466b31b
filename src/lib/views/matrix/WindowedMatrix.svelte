<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { arrowed } from '$lib/messages/format';
  import { msg } from '$lib/messages/message';
  import { shortNames } from '$lib/network/names';
  import { arcAt, capacityOf, someCapacities } from '$lib/network/network';
  import { capacityText } from '$lib/network/number-style';
  import type { Point } from '$lib/network/placement';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import ZoomButtons from '$lib/ui/ZoomButtons.svelte';
  import { tick, untrack, type ComponentProps } from 'svelte';
  import MatrixTable from './MatrixTable.svelte';
  import MatrixTiles from './MatrixTiles.svelte';
  import { placesIn, scrollShowing, type MatrixWindow } from './measures';

  type Props = Omit<
    ComponentProps<typeof MatrixTable>,
    'rows' | 'columns' | 'letters' | 'fields'
  > & {
    fieldWidth?: number;
    reachOrder?: readonly number[];
  };

  let { pointed = $bindable(), fieldWidth, reachOrder, ...table }: Props = $props();
  const { network, picture, name, onpick } = $derived(table);
  const { size, labels } = $derived(network);
  let scroller: HTMLDivElement;
  let [width, height, left, top] = $state([0, 0, 0, 0]);

  /** In the order reached, I_t is the top left corner, where even a large matrix can show it. */
  let byReach = $derived(size > 60);
  const order = $derived([...new Set([...((byReach && reachOrder) || []), ...labels.keys()])]);
  const places = $derived(
    order.reduce((at, vertex, place) => ((at[vertex] = place), at), new Int32Array(size))
  );

  const tileHeadings = $derived<Point>([labels.some((label) => label.length > 3) ? 42 : 24, 16]);
  const [LEAST_ROW, ROW] = [19, 27];
  const numberWidth = $derived(
    fieldWidth ??
      someCapacities(network, 2000).reduce(
        (most, capacity) => Math.max(most, 6.6 * capacityText(network, capacity).length + 10),
        ROW
      )
  );
  const nameWidth = $derived(
    clamp(
      7 * Math.max(...labels.map((label) => label.length)) + 10,
      fieldWidth ? 56 : ROW,
      fieldWidth ? 72 : width > 500 ? 120 : 64
    )
  );
  const fitted = $derived(Math.min(width - tileHeadings[0], height - tileHeadings[1]) / size);
  /** The corner that holds the marks. It doubles in steps, so that the picture seldom jumps. */
  const followed = $derived.by(() => {
    if (!byReach || !reachOrder || !picture.reached) return 1;
    const marked = [...picture.reached, ...(picture.focus ?? [])];
    const needed = marked.reduce((most, vertex) => Math.max(most, places[vertex] + 2), 32);
    return Math.max(1, size / 2 ** Math.ceil(Math.log2(needed)));
  });
  const chosenZoom = keyedState<number | undefined>(() => size, undefined);
  const tile = $derived(fitted * (chosenZoom.current ?? followed));
  const spread = $derived<Point>([(width - nameWidth - 2) / size, (height - 2) / (size + 1)]);
  const fitsWhole = $derived(spread[0] >= numberWidth && spread[1] >= (onpick ? ROW : LEAST_ROW));
  const showsNumbers = $derived(
    !!fieldWidth || fitsWhole || (!!chosenZoom.current && chosenZoom.current > 1 && tile >= 16)
  );

  const pitch = $derived.by((): Point => {
    if (!showsNumbers) return [tile, tile];
    return fitsWhole && !fieldWidth
      ? [Math.floor(Math.min(spread[0], 64)), Math.floor(Math.min(spread[1], 40))]
      : [Math.ceil(numberWidth), fieldWidth ? 32 : ROW];
  });
  const headings = $derived<Point>(showsNumbers ? [nameWidth, pitch[1]] : tileHeadings);
  const view = $derived<MatrixWindow>({
    pitch,
    headings,
    scroll: [left, top],
    size: [width, height]
  });
  const [columns, rows] = $derived([0, 1].map((axis) => placesIn(view, axis, size)));

  function show([tail, head]: number[]): void {
    const [x, y] = [head, tail].map((vertex, axis) =>
      Math.max(
        0,
        scrollShowing(
          view.scroll[axis],
          (places[vertex] - 0.5) * pitch[axis],
          2 * pitch[axis],
          view.size[axis] - headings[axis]
        )
      )
    );
    if (x === left && y === top) return;
    scroller.scrollTo(x, y);
    [left, top] = [scroller.scrollLeft, scroller.scrollTop];
  }

  const overflows = $derived(
    [0, 1].some((axis) => headings[axis] + size * pitch[axis] > view.size[axis] + 1)
  );
  $effect(() => {
    const about =
      picture.focus ?? (picture.row === undefined ? undefined : [picture.row, picture.row]);
    void [pitch[0], places];
    if (about && overflows) untrack(() => show(about));
  });

  /** Keeps the middle of the view where it is, unless the step is about a cell. */
  async function zoomBy(factor: number): Promise<void> {
    if (factor > 1 && showsNumbers) return;
    const middle = [0, 1].map(
      (axis) => (view.scroll[axis] + (view.size[axis] - headings[axis]) / 2) / pitch[axis]
    );
    chosenZoom.current = Math.max(1, (chosenZoom.current ?? followed) * factor);
    await tick();
    const [x, y] = middle.map(
      (place, axis) => place * pitch[axis] - (view.size[axis] - headings[axis]) / 2
    );
    if (!picture.focus) scroller.scrollTo(x, y);
  }

  const told = $derived.by(() => {
    const arc = pointed === undefined ? picture.focus : arcAt(network, pointed);
    if (!arc || arc[0] >= size) return '';
    const [names, capacity] = [
      shortNames(labels, width > 500 ? 30 : 7),
      capacityOf(network, ...arc)
    ];
    return `${arrowed(arc.map((end) => names[end]))}: ${capacity ? capacityText(network, capacity) : msg`no arc`}`;
  });
</script>

<div class="windowed">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div
    class="scroller"
    class:overflows
    tabindex={overflows && !showsNumbers ? 0 : undefined}
    style:scroll-padding="{headings[1]}px 0 0 {headings[0]}px"
    bind:this={scroller}
    bind:clientWidth={width}
    bind:clientHeight={height}
    onscroll={() => ([left, top] = [scroller.scrollLeft, scroller.scrollTop])}
  >
    {#if width && height}
      <div
        style:width="{headings[0] + size * pitch[0]}px"
        style:height="{headings[1] + size * pitch[1]}px"
        style:padding={showsNumbers ? `${rows[0] * pitch[1]}px 0 0 ${columns[0] * pitch[0]}px` : 0}
        style:--cell-width="{pitch[0] - 2}px"
        style:--cell-height="{pitch[1] - 2}px"
        style:--heading-width="{headings[0] - 4}px"
      >
        {#if showsNumbers}
          <MatrixTable
            {...table}
            rows={rows.map((place) => order[place])}
            columns={columns.map((place) => order[place])}
            letters={[Math.floor((nameWidth - 8) / 6.6), Math.max(3, Math.floor(pitch[0] / 8))]}
            fields={!!fieldWidth}
            bind:pointed
          />
        {:else}
          <MatrixTiles {network} {picture} {order} {places} {view} {name} {onpick} bind:pointed />
        {/if}
      </div>
    {/if}
  </div>
  {#if !fieldWidth}
    <div class="below">
      <span>{told}</span>
      <ZoomButtons
        subject={msg`matrix`}
        isNeeded={!!chosenZoom.current}
        onzoom={zoomBy}
        onfit={() => (chosenZoom.current = undefined)}
      >
        {#if reachOrder}
          <button
            class="button small"
            aria-label="In order reached"
            title="Put the rows in the order reached"
            aria-pressed={byReach}
            onclick={() => (byReach = !byReach)}
          >
            ⇅
          </button>
        {/if}
      </ZoomButtons>
    </div>
  {/if}
</div>

<style>
  .windowed {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .scroller {
    flex: 1;
    overflow: hidden;
    overflow-anchor: none;
    scrollbar-width: thin;
    contain: strict;
    font-size: 12px;
  }
  .overflows {
    overflow: auto;
  }
  .scroller :global(table) {
    width: 0;
    table-layout: fixed;
  }
  .scroller :global(th) {
    overflow: hidden;
  }
  .below {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.3rem;
    padding-top: 2px;
    font-size: 0.82rem;
    font-weight: 600;
    line-height: 1;
  }
</style>
