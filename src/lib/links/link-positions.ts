import { SHEET, type Placement, type Point } from '$lib/network/placement';
import type { LinkFields } from './link-fields';

export const positionFields = ({ points, aspect }: Placement): string =>
  `${aspect ? `aspect=${aspect}&` : ''}at=${points.map((point) => point ?? '').join(';')}`;

/** Far enough off the sheet for any drag, and near enough to leave a drawing visible. */
const FARTHEST = 100 * SHEET;

export function positionsIn(fields: LinkFields, size: number): Placement | undefined {
  const places = fields.text('at')?.split(';');
  if (!places) return undefined;
  if (places.length > size)
    return fields.note(`It has ${places.length} places for ${size} vertices, so none was used.`);
  const points = Array.from({ length: size }, (_, vertex) => {
    const place = places[vertex];
    if (!place) return undefined;
    const point = place.split(',').map(Number) as Point;
    if (/^-?[\d.]+,-?[\d.]+$/.test(place) && point.every((value) => Math.abs(value) <= FARTHEST))
      return point;
    return fields.refuse(`place for vertex ${vertex + 1}`, place, 'not x,y');
  });
  const written = fields.text('aspect');
  if (written === undefined) return { points };
  const aspect = Number(written);
  if (aspect >= 0.01 && aspect <= 100) return { points, aspect };
  fields.refuse('aspect', written, 'not a number from 0.01 to 100');
  return { points };
}
