import { textWidth } from '$lib/layout/text';
import { once } from '$lib/network/memo';
import { capacityOf, verticesOf, type Network } from '$lib/network/network';
import { shortNames } from '$lib/network/short-names';
import { capacityText } from '$lib/network/number-style';

/** The smallest text in a matrix on screen, in pixels. */
const SMALLEST = 11;

/** The width of a small matrix's columns in ems, with headings of so many letters and without the row headings. */
export function columnEms(network: Network, letters: number): number {
  const names = shortNames(network.labels, letters);
  return verticesOf(network.size).reduce((sum, column) => {
    const numbers = verticesOf(network.size).map((row) =>
      capacityText(network, capacityOf(network, row, column))
    );
    const heading = textWidth(names[column], 1);
    return sum + 0.4 + Math.max(1.6, heading, ...numbers.map((text) => textWidth(text, 1)));
  }, 0);
}

export const headingEms = ({ labels }: Network, letters: number): number =>
  0.6 + Math.max(1.6, ...shortNames(labels, letters).map((name) => textWidth(name, 1)));

export const leastWidthOf = once(
  (network: Network): number => SMALLEST * (columnEms(network, 3) + headingEms(network, 3))
);

/** The most letters that row and column headings can have in a width, the rows' first. */
export function lettersFor(network: Network, width: number): [row: number, column: number] {
  const fits = (row: number, column: number, size: number): boolean =>
    size * (headingEms(network, row) + columnEms(network, column)) <= width;
  const row = [24, 14, 9, 6].find((letters) => fits(letters, 3, 13)) ?? 3;
  return [row, [14, 9, 6].find((letters) => fits(row, letters, 14)) ?? 3];
}
