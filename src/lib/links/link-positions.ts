import { SHEET, type Placement, type Point } from '$lib/network/placement';
import type { LinkFields } from './link-fields';
import { linkFault } from './messages';

export const positionFields = ({ points, aspect }: Placement): string =>
  `${aspect ? `aspect=${aspect}&` : ''}at=${points.map((point) => point ?? '').join(';')}`;

/** Far enough off the sheet for any drag, and near enough to leave a drawing visible. */
const FARTHEST = 100 * SHEET;

export function positionsIn(fields: LinkFields, size: number): Placement | undefined {
  const places = fields.text('at')?.split(';');
  if (!places) return undefined;
  if (places.length > size)
    return fields.note(linkFault.placeCount({ places: places.length, size }));
  const points = Array.from({ length: size }, (_, vertex) => {
    const place = places[vertex];
    if (!place) return undefined;
    const point = place.split(',').map(Number) as Point;
    if (/^-?[\d.]+,-?[\d.]+$/.test(place) && point.every((value) => Math.abs(value) <= FARTHEST))
      return point;
    return fields.note(linkFault.badPlace({ number: vertex + 1, text: place }));
  });
  const written = fields.text('aspect');
  if (written === undefined) return { points };
  const aspect = Number(written);
  if (aspect >= 0.01 && aspect <= 100) return { points, aspect };
  fields.note(linkFault.badAspect(written));
  return { points };
}
