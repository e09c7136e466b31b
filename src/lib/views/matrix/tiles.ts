// The matrix's canvas layer, for when its cells are too small to hold their numbers.
import { textWidth } from '$lib/layout/text';
import { shortNames } from '$lib/network/names';
import { arcAt, rowOf, type Network } from '$lib/network/network';
import { rankOf, type Picture, type Role } from '$lib/timeline/picture';
import type { ColourReader } from '$lib/ui/colours.svelte';
import type { MatrixWindow } from './measures';

/** The rows and columns in view, merged into bins where a cell is smaller than two pixels. */
export interface Pooled {
  first: [column: number, row: number];
  /** Cells per bin, along each side. */
  stride: number;
  bins: number;
  /** The widest arc of each bin, so that no arc of G_t is averaged away. */
  widest: Float64Array;
}

export function pool(
  network: Network,
  order: readonly number[],
  { pitch: [cell], scroll, size }: MatrixWindow
): Pooled {
  const stride = Math.ceil(2 / cell);
  const first = scroll.map(
    (shift) => Math.floor(shift / cell / stride) * stride
  ) as Pooled['first'];
  const bins = Math.ceil(Math.min(Math.max(...size) / cell, network.size) / stride) + 1;
  const widest = new Float64Array(bins * bins);
  const binOf = new Int32Array(network.size).fill(-1);
  order.slice(first[0], first[0] + bins * stride).forEach((head, i) => (binOf[head] = i / stride));
  order.slice(first[1], first[1] + bins * stride).forEach((tail, i) => {
    const [row, line] = [rowOf(network, tail), Math.floor(i / stride) * bins];
    for (let head = 0; head < row.length; head++) {
      const bin = binOf[head];
      if (bin >= 0 && row[head] > widest[line + bin]) widest[line + bin] = row[head];
    }
  });
  return { first, stride, bins, widest };
}

/** Arcs of at least `threshold` in one colour; the rest in another, fainter the narrower they are. */
export function shade(
  { bins, widest }: Pooled,
  threshold: number,
  strength: number,
  admitted: number[],
  rest: number[]
): OffscreenCanvas {
  const top = widest.reduce((most, value) => Math.max(most, value), 0);
  const image = new ImageData(bins, bins);
  for (let bin = 0; bin < widest.length; bin++) {
    if (!widest[bin]) continue;
    const isAdmitted = widest[bin] >= threshold;
    image.data.set(isAdmitted ? admitted : rest, bin * 4);
    image.data[bin * 4 + 3] = isAdmitted ? strength : 60 + (70 * widest[bin]) / top;
  }
  const canvas = new OffscreenCanvas(bins, bins);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

/** Each role's colour, whether its box is filled, and its dashes. */
const LOOKS: Partial<Record<Role, [colour: string, filled: boolean, dashes?: number[]]>> = {
  blocked: ['muted', false, [1, 2]],
  candidate: ['candidate', false, [3, 2]],
  live: ['live', true],
  chosen: ['candidate', true],
  optimal: ['optimal', true],
  critical: ['critical', true],
  picked: ['ink', true]
};

export interface Tiles {
  network: Network;
  picture: Picture;
  pointed?: number;
  /** The vertex at each place, and the place of each vertex. */
  order: readonly number[];
  places: Int32Array;
  view: MatrixWindow;
  pooled: Pooled;
  /** The bins as pixels. */
  image: OffscreenCanvas;
  colours: ColourReader;
}

export function drawTiles(pen: CanvasRenderingContext2D, tiles: Tiles): void {
  const { network, picture, pointed, places, view, pooled, image } = tiles;
  const { text: colour } = tiles.colours;
  const [cell] = view.pitch;
  const side = network.size * cell;
  const at = (place: number, axis: number): number =>
    view.headings[axis] + place * cell - view.scroll[axis];

  pen.clearRect(0, 0, ...view.size);
  pen.lineWidth = 1;
  pen.fillStyle = colour('fenced');
  // In the order reached, the rows of the reached set are one block.
  const reached = [...(picture.reached ?? [])].map((vertex) => places[vertex]);
  const isBlock = reached.every((place) => place < reached.length);
  for (const place of isBlock ? reached.slice(0, 1).fill(0) : reached)
    pen.fillRect(at(0, 0), at(place, 1), side, (isBlock ? reached.length : 1) * cell + 0.5);
  const { first, stride, bins } = pooled;
  pen.imageSmoothingEnabled = false;
  pen.drawImage(
    image,
    at(first[0], 0),
    at(first[1], 1),
    bins * stride * cell,
    bins * stride * cell
  );

  pen.strokeStyle = colour('rule');
  pen.strokeRect(at(0, 0) + 0.5, at(0, 1) + 0.5, side - 1, side - 1);
  pen.strokeStyle = colour('ink');
  if (picture.row !== undefined)
    pen.strokeRect(at(0, 0), at(places[picture.row], 1) - 0.5, side, cell + 1);
  if (picture.column !== undefined)
    pen.strokeRect(at(places[picture.column], 0) - 0.5, at(0, 1), cell + 1, side);

  const boxOf = (arc: number[], size: number): [number, number, number, number] => [
    at(places[arc[1]] + 0.5, 0) - size / 2,
    at(places[arc[0]] + 0.5, 1) - size / 2,
    size,
    size
  ];
  pen.lineWidth = 2;
  for (const [marked, role] of [...picture.arcs].sort((a, b) => rankOf(a[1]) - rankOf(b[1]))) {
    if (!LOOKS[role]) continue;
    const [name, filled, dashes = []] = LOOKS[role];
    pen.fillStyle = pen.strokeStyle = colour(name);
    pen.setLineDash(dashes);
    pen[filled ? 'fillRect' : 'strokeRect'](...boxOf(arcAt(network, marked), Math.max(cell, 5)));
  }
  pen.setLineDash([]);
  pen.strokeStyle = colour('ink');
  const lit = pointed === undefined ? (picture.lit ?? []) : [arcAt(network, pointed)];
  for (const arc of [picture.focus, ...lit]) {
    if (arc) pen.strokeRect(...boxOf(arc, Math.max(cell, 5) + 5));
  }
  drawHeadings(pen, tiles, at);
}

/** Names as many rows and columns as there is room for, those that the step is about first. */
function drawHeadings(
  pen: CanvasRenderingContext2D,
  { network, picture, order, places, view, colours: { text: colour } }: Tiles,
  at: (place: number, axis: number) => number
): void {
  const { headings, size, pitch, scroll } = view;
  pen.clearRect(0, 0, size[0], headings[1]);
  pen.clearRect(0, 0, headings[0], size[1]);

  for (const axis of [0, 1]) {
    const names = shortNames(network.labels, axis ? 6 : 3);
    const room = axis
      ? 11
      : names.slice(-50).reduce((most, name) => Math.max(most, textWidth(name, 11)), 0) + 2;
    const [first, every] = [Math.floor(scroll[axis] / pitch[0]), Math.ceil(room / pitch[0])];
    const regular = order
      .slice(first, first + size[axis] / pitch[0])
      .filter((vertex) => places[vertex] % every === 0);
    const about = picture.focus?.[1 - axis] ?? (axis ? picture.row : picture.column);
    const taken: number[] = [];
    pen.textAlign = axis ? 'right' : 'center';
    for (const vertex of about === undefined ? regular : [about, ...regular]) {
      const along = at(places[vertex] + 0.5, axis);
      if (
        along < headings[axis] ||
        along > size[axis] - 4 ||
        taken.some((other) => Math.abs(other - along) < room - 0.01)
      )
        continue;
      taken.push(along);
      pen.fillStyle = colour(vertex === about ? 'ink' : 'muted');
      if (axis) pen.fillText(names[vertex], headings[0] - 3, along, headings[0] - 3);
      else pen.fillText(names[vertex], along, headings[1] / 2);
    }
  }
}
