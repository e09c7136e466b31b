import { rounded, SHEET, type Point } from '$lib/network/placement';
import type { NetworkDocument } from './document';

/** Version 1 kept only the dragged vertices, in pixels of a 340 × 290 drawing; the rest stood on a ring in numeric order. */
export interface DocumentV1 extends Omit<NetworkDocument, 'positions' | 'detail'> {
  positions?: (Point | undefined)[];
}

/** The ring's centre and its two radii, which become the sheet. */
const [CENTRE, RADII] = [
  [170, 143],
  [147, 119]
];

export function fromVersion1({ positions = [], ...doc }: DocumentV1): NetworkDocument {
  if (!positions.some(Boolean)) return doc;
  const { size } = doc.network;
  const points = Array.from({ length: size }, (_, vertex) => {
    const angle = Math.PI * (1 + (2 * vertex) / size);
    const fromCentre = positions[vertex]?.map(
      (value, axis) => (value - CENTRE[axis]) / RADII[axis]
    ) ?? [Math.cos(angle), Math.sin(angle)];
    return rounded(fromCentre.map((share) => (SHEET * (1 + share)) / 2) as Point);
  });
  return { ...doc, positions: { points } };
}
