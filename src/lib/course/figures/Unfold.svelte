<script lang="ts">
  import { msg } from '$lib/messages/message';
  import { arcAt, arcsOf, capacityOf, cellOf, type Arc } from '$lib/network/network';
  import { paint, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import MapView from '$lib/views/map/MapView.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import { tick } from 'svelte';
  import { prefersReducedMotion, Tween } from 'svelte/motion';
  import { say } from '../messages';
  import { problemOf, type FigureProps } from '../models/setting';

  const { children }: FigureProps = $props();
  const { network } = problemOf();
  const FORMS = [msg`Map`, msg`Graph`, msg`Matrix`];
  const MORPH_MS = 900;

  let form = $state(0);
  let pointed = $state<number>();
  let stage: HTMLElement;
  /** From 0, the map, through 1, the graph, to 2, where the graph has made room for the matrix. */
  const progress = new Tween(0);

  const shown: Arc = $derived(arcAt(network, pointed ?? cellOf(network, arcsOf(network)[0])));
  const limit = $derived(capacityOf(network, ...shown));
  const picture: Picture = $derived({
    arcs: paint(network, ['live', progress.current === 2 && limit ? [shown] : []]),
    plain: 'all'
  });
  const message = $derived.by(() => {
    const [row, column] = shown.map((town) => network.labels[town]);
    return [say.map(), say.graph(), say.cell({ row, column, width: limit })][form];
  });

  /** Each limit flies from its sign to its two cells. */
  function fly(): void {
    const cells = stage.querySelectorAll('td');
    stage.querySelectorAll<SVGElement>('[data-ends]').forEach((sign, order) => {
      const ends = sign.dataset.ends!.split(' ').map(Number) as Arc;
      for (const arc of [ends, ends.toReversed() as Arc]) {
        const cell = cells[cellOf(network, arc)];
        const [start, end] = [sign, cell].map((mark) => mark.getBoundingClientRect());
        const carried = {
          background: 'var(--card)',
          borderColor: 'var(--ink)',
          color: 'var(--ink)'
        };
        const across = start.x - end.x + (start.width - end.width) / 2;
        const down = start.y - end.y + (start.height - end.height) / 2;
        const away = { ...carried, translate: `${across}px ${down}px`, scale: 0.7 };
        cell.animate(
          [
            { ...away, opacity: 0, borderRadius: '50%' },
            { ...away, opacity: 1, offset: 0.1 },
            { ...carried, translate: '0 0', scale: 1, opacity: 1 }
          ],
          { duration: 1000, delay: 220 * order, easing: 'ease-in-out', fill: 'backwards' }
        );
      }
    });
  }

  async function turnInto(next: number): Promise<void> {
    form = next;
    const duration = prefersReducedMotion.current
      ? 0
      : MORPH_MS * Math.abs(next - progress.current);
    await progress.set(next, { duration });
    await tick();
    if (duration && form === 2) fly();
  }
</script>

<Figure name="From map to matrix" caption={children}>
  <div class="stage" style:--room={Math.max(0, progress.current - 1)} bind:this={stage}>
    <div class="drawing">
      <MapView {network} {picture} bareness={Math.min(1, progress.current)} bind:pointed />
    </div>
    <div class="table">
      {#if progress.current === 2}<MatrixView {network} {picture} even bind:pointed />{/if}
    </div>
  </div>
  <div class="controls">
    {#each FORMS as name, index (name)}
      {#if index}<span aria-hidden="true">→</span>{/if}
      <button class="button" aria-pressed={index === form} onclick={() => turnInto(index)}>
        {name}
      </button>
    {/each}
  </div>
  <Readout {message} />
</Figure>

<style>
  .stage {
    --view-height: 22rem;
    display: flex;
  }
  .drawing {
    flex: 1;
    min-width: 0;
  }
  .table {
    width: calc(47% * var(--room));
  }
  /* The limits fly in from outside the table's own box. */
  .table :global(.scroller) {
    overflow: visible;
  }
  .table :global(td) {
    position: relative;
    z-index: 3;
  }
  .controls {
    justify-content: center;
  }
  @media (width < 46rem) {
    .stage {
      flex-direction: column;
      height: 28rem;
    }
    .drawing {
      --view-height: calc(28rem - 12rem * var(--room));
    }
    .table {
      --view-height: 12rem;
      width: auto;
    }
  }
</style>
