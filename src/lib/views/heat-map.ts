import { rowOf, type Network } from '$lib/network/network';
import type { Viewport } from './Zoomable.svelte';

/** The rows and columns in view, merged into bins where a cell is smaller than a pixel. */
export interface Pooled {
  firstRow: number;
  firstColumn: number;
  /** Cells per bin, along each side. */
  stride: number;
  bins: number;
  /** The widest arc of each bin, so that no arc of G_t is averaged away. */
  widest: Float64Array;
}

export function pool(network: Network, order: Int32Array, { k, x, y, side }: Viewport): Pooled {
  const { size } = network;
  const cell = (k * side) / size;
  const stride = Math.ceil(2 / cell);
  const [firstColumn, firstRow] = [x, y].map(
    (shift) => Math.max(0, Math.floor(-shift / cell / stride)) * stride
  );
  const bins = Math.ceil(side / cell / stride) + 1;
  const widest = new Float64Array(bins * bins);
  const binOf = new Int32Array(size).fill(-1);
  order
    .subarray(firstColumn, firstColumn + bins * stride)
    .forEach((head, i) => (binOf[head] = i / stride));
  order.subarray(firstRow, firstRow + bins * stride).forEach((tail, i) => {
    const [row, line] = [rowOf(network, tail), Math.floor(i / stride) * bins];
    for (let head = 0; head < size; head++) {
      const bin = binOf[head];
      if (bin >= 0 && row[head] > widest[line + bin]) widest[line + bin] = row[head];
    }
  });
  return { firstRow, firstColumn, stride, bins, widest };
}

/** Arcs of at least `threshold` in one colour; the rest in another, fainter the narrower they are. */
export function shade(
  { bins, widest }: Pooled,
  threshold: number,
  admitted: string,
  rest: string
): ImageData {
  const channels = (hex: string): number[] =>
    [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const [strong, faint] = [channels(admitted), channels(rest)];
  const top = widest.reduce((most, value) => Math.max(most, value), 0);
  const image = new ImageData(bins, bins);
  widest.forEach((value, bin) => {
    image.data.set(value >= threshold ? strong : faint, bin * 4);
    image.data[bin * 4 + 3] = value >= threshold ? 255 : value && 45 + (60 * value) / top;
  });
  return image;
}
