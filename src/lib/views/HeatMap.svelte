<script lang="ts">
  import { capacityOf, type Arc, type Network } from '$lib/network/network';
  import { arcsAlong, criticalArcs } from '$lib/network/route';
  import { brief, routeText, shortName } from '$lib/network/wording';
  import type { IterationFrame } from '$lib/replay/iteration-frame';
  import { MediaQuery } from 'svelte/reactivity';
  import { pool, shade } from './heat-map';
  import type { Viewport } from './Zoomable.svelte';

  interface Props {
    network: Network;
    /** The vertex of each row and column. */
    order: Int32Array;
    viewport: Viewport;
    frame?: Pick<IterationFrame, 'threshold' | 'reached' | 'exits' | 'route'>;
    /** The cell under the pointer, in words. */
    onpoint: (text: string) => void;
  }

  const { network, order, viewport: outer, frame, onpoint }: Props = $props();
  const MARGIN = 30;
  const viewport = $derived.by(() => {
    const share = 1 - MARGIN / outer.side;
    return { k: outer.k, x: outer.x * share, y: outer.y * share, side: outer.side * share };
  });
  const dark = new MediaQuery('prefers-color-scheme: dark');
  const { side } = $derived(viewport);
  const cell = $derived((viewport.k * side) / network.size);
  const pooled = $derived(pool(network, order, viewport));
  const places = $derived(
    order.reduce((at, vertex, place) => ((at[vertex] = place), at), new Int32Array(order.length))
  );
  const left = (place: number): number => viewport.x + place * cell;
  const top = (place: number): number => viewport.y + place * cell;

  function draw(canvas: HTMLCanvasElement): void {
    void dark.current;
    const style = getComputedStyle(canvas);
    const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
    canvas.width = canvas.height = outer.side * devicePixelRatio;
    const pen = canvas.getContext('2d')!;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.translate(MARGIN, MARGIN);
    const { firstRow, firstColumn, stride, bins } = pooled;
    const threshold = frame?.threshold ?? Infinity;

    const tile = new OffscreenCanvas(bins, bins);
    tile
      .getContext('2d')!
      .putImageData(shade(pooled, threshold, colour('admitted'), colour('edge')), 0, 0);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(
      tile,
      left(firstColumn),
      top(firstRow),
      bins * stride * cell,
      bins * stride * cell
    );

    if (cell >= 30) writeValues(pen, (value) => colour(value >= threshold ? 'card' : 'ink'));
    if (frame) markFrame(pen, frame, colour);
    fillMargins(pen, colour);
  }

  const inView = (first: number): number[] => [...order.subarray(first, first + pooled.bins)];

  function writeValues(pen: CanvasRenderingContext2D, inkFor: (value: number) => string): void {
    Object.assign(pen, { font: '11px sans-serif', textAlign: 'center', textBaseline: 'middle' });
    for (const tail of inView(pooled.firstRow)) {
      for (const head of inView(pooled.firstColumn)) {
        const value = capacityOf(network, tail, head);
        pen.fillStyle = inkFor(value);
        if (value)
          pen.fillText(
            brief(value, cell / 6.5),
            left(places[head] + 0.5),
            top(places[tail] + 0.5),
            cell - 2
          );
      }
    }
  }

  function markFrame(
    pen: CanvasRenderingContext2D,
    { reached, exits, route }: NonNullable<Props['frame']>,
    colour: (name: string) => string
  ): void {
    pen.strokeStyle = colour('reached');
    pen.lineWidth = 2;
    if (reached.every((vertex) => places[vertex] < reached.length)) {
      const block = [left(0), top(0), reached.length * cell, reached.length * cell] as const;
      pen.strokeRect(...block);
      pen.globalCompositeOperation = 'destination-over';
      pen.fillStyle = colour('reached-tint');
      pen.fillRect(...block);
      pen.globalCompositeOperation = 'source-over';
    }
    const marks: [string, Arc[]][] = [
      ['candidate', exits],
      ['optimal', arcsAlong(route)],
      ['critical', criticalArcs(network, route)]
    ];
    const box = Math.max(cell, 7);
    for (const [name, arcs] of marks) {
      pen.strokeStyle = colour(name);
      pen.lineWidth = name === 'critical' ? 4 : 2.5;
      for (const [tail, head] of arcs)
        pen.strokeRect(
          left(places[head] + 0.5) - box / 2,
          top(places[tail] + 0.5) - box / 2,
          box,
          box
        );
    }
  }

  /** Names every row and column that there is room for, and marks those that are reached. */
  function fillMargins(pen: CanvasRenderingContext2D, colour: (name: string) => string): void {
    const every = Math.ceil((cell < 6 ? 30 : 11) / cell);
    Object.assign(pen, { font: '10px sans-serif', textBaseline: 'middle', textAlign: 'right' });
    const strip = (first: number, at: (place: number) => number, sign: number): void => {
      pen.fillStyle = colour('card');
      pen.fillRect(-MARGIN, -MARGIN * sign, MARGIN, (side + MARGIN) * sign);
      pen.fillStyle = colour('reached-tint');
      for (const vertex of frame?.reached ?? []) {
        pen.fillRect(-MARGIN, sign * at(places[vertex]), MARGIN - 1, sign * (cell + 0.5));
      }
      pen.fillStyle = colour('ink');
      for (
        let place = first - (first % every);
        at(place) < side && place < order.length;
        place += every
      ) {
        const name = shortName(network.labels[order[place]], 5);
        if (at(place + 0.5) > 0) pen.fillText(name, -3, sign * at(place + 0.5), MARGIN - 4);
      }
    };
    strip(pooled.firstRow, top, 1);
    pen.rotate(Math.PI / 2);
    strip(pooled.firstColumn, left, -1);
    pen.clearRect(-MARGIN, 0, MARGIN, MARGIN);
  }

  function point({ offsetX, offsetY }: PointerEvent): void {
    const arc = [offsetY - viewport.y, offsetX - viewport.x].map(
      (at) => order[Math.floor((at - MARGIN) / cell)]
    ) as Arc;
    if (arc.every((vertex) => vertex >= 0))
      onpoint(`${routeText(network, arc)}: ${capacityOf(network, ...arc) || 'no arc'}`);
  }
</script>

<div role="img" aria-label="Heat map of {network.size} rows and columns">
  <canvas
    {@attach draw}
    onpointermove={point}
    onpointerdown={point}
    onpointerleave={() => onpoint('')}
  ></canvas>
</div>

<style>
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
