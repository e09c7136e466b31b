import { csvFormatRow } from 'd3-dsv';
import { rowOf, type Network } from '../network/network.js';
import { CORNER, safeForSpreadsheets } from '../read/cell.js';

/** The lines of a labelled matrix as CSV, each with its line break. */
export function* csvLines(network: Network): Generator<string> {
  // A spreadsheet set to semicolons would start a new cell, and maybe a formula, at a bare one.
  const labels = network.labels.map(safeForSpreadsheets).map((label) => {
    const cell = csvFormatRow([label]);
    return cell === label && label.includes(';') ? `"${label}"` : cell;
  });
  yield `${[CORNER, ...labels].join(',')}\n`;
  for (let row = 0; row < network.size; row++)
    yield `${labels[row]},${rowOf(network, row).join(',')}\n`;
}
