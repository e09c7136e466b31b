import type { Message } from '../../messages/message.js';
import { mapOf, type Placement, type Point } from '../../network/placement.js';
import { placeNote, type PlacedBy } from '../messages.js';

type Attributes = ReadonlyMap<string, string>;

export const [LONGITUDE, LATITUDE] = [
  /^(longitude|long?|lng|долгота)$/i,
  /^(lat(itude)?|широта)$/i
];

const numberOf = (text = ''): number => (text.trim() ? Number(text) : NaN);

function pairIn(attributes: Attributes, ...names: [RegExp, RegExp]): Point | undefined {
  const entries = [...attributes];
  const pair = names.map((name) => numberOf(entries.find(([key]) => name.test(key))?.[1]));
  return pair.every(Number.isFinite) ? (pair as Point) : undefined;
}

function onGlobe(attributes: Attributes): Point | undefined {
  const pair = pairIn(attributes, LONGITUDE, LATITUDE);
  return pair && Math.abs(pair[0]) <= 360 && Math.abs(pair[1]) <= 90 ? pair : undefined;
}

/** Plain x and y, and DOT's `pos`, have y running up the page. */
function onPlane(attributes: Attributes): Point | undefined {
  const written = attributes.get('pos')?.match(/[^\s,!()[\]]+/g);
  const [x, y] = written?.map(numberOf) ?? pairIn(attributes, /^x$/i, /^y$/i) ?? [];
  return Number.isFinite(x) && Number.isFinite(y) ? [x, -y] : undefined;
}

/** yEd gives a node's box by its top left corner, with y running down. */
function onCanvas(attributes: Attributes): Point | undefined {
  const corner = pairIn(attributes, /^Geometry x$/, /^Geometry y$/);
  const [width, height] = pairIn(attributes, /^Geometry width$/, /^Geometry height$/) ?? [0, 0];
  return corner && [corner[0] + width / 2, corner[1] + height / 2];
}

/** Equirectangular, true at the middle latitude: north stays above south, and west left of east. */
export function projected(places: (Point | undefined)[]): (Point | undefined)[] {
  const known = places.filter((place) => place !== undefined);
  const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
  const spanOf = (values: number[]): number => -least(values.map((v) => -v)) - least(values);
  const eastOf = (seam: number, [longitude]: Point): number => (longitude - seam + 720) % 360;
  const widthFrom = (seam: number): number => spanOf(known.map((place) => eastOf(seam, place)));
  // A network that straddles the date line is cut at Greenwich instead.
  const seam = widthFrom(0) < Math.min(180, widthFrom(-180) - 1) ? 0 : -180;
  const latitudes = known.map(([, latitude]) => latitude);
  const squeeze = Math.cos(((least(latitudes) + spanOf(latitudes) / 2) * Math.PI) / 180);
  return places.map((place) => place && [eastOf(seam, place) * squeeze, -place[1]]);
}

/** The places that the vertices' attributes give, with a note on which were used. */
export function positionsOf(
  vertices: (Attributes | undefined)[],
  notes: Message[]
): Placement | undefined {
  const readAll = (read: typeof onPlane): (Point | undefined)[] =>
    vertices.map((attributes) => attributes && read(attributes));
  const onEarth = notedMap(projected(readAll(onGlobe)), { axes: 'latitudeFirst' }, notes);
  const flat = (attributes: Attributes): Point | undefined =>
    onCanvas(attributes) ?? onPlane(attributes);
  return onEarth ?? notedMap(readAll(flat), {}, notes);
}

/** The map that some points make, if they make one, with a note on what they are. */
export function notedMap(
  points: (Point | undefined)[],
  source: { axes?: PlacedBy; file?: string },
  notes: Message[]
): Placement | undefined {
  const positions = mapOf(points);
  const missing = points.filter((point) => !point).length;
  if (positions) notes.push(placeNote.drawnBy({ ...source, missing }));
  return positions;
}
