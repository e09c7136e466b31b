import { csvFormatRow } from 'd3-dsv';
import { cellOf, forEachInRow, rowOf, type Network } from '../network/network.js';
import { CORNER, safeForSpreadsheets } from '../read/cell.js';

/** A spreadsheet set to semicolons would start a new cell, and maybe a formula, at a bare one. */
function cellFor(text: string): string {
  const cell = csvFormatRow([text]);
  return cell === text && text.includes(';') ? `"${text}"` : cell;
}

/** A cell of the user's text, which no spreadsheet will run. */
export const csvCell = (text: string): string => cellFor(safeForSpreadsheets(text));

/** The byte order mark makes spreadsheets read the text as UTF-8. */
export const csvFile = (lines: Iterable<string>): Blob =>
  new Blob(['\ufeff', ...lines], { type: 'text/csv' });

/** A table of the user's text, under a line of headings. */
export const csvTable = (headings: string, rows: readonly string[][]): Blob =>
  csvFile([headings, ...rows.map((row) => row.map(csvCell).join(','))].map((line) => `${line}\n`));

/** The lines of a labelled matrix as CSV, each with its line break. `?` is an arc with no capacity. */
export function* csvLines(network: Network): Generator<string> {
  const { size, unit, unrated = [] } = network;
  const labels = network.labels.map(csvCell);
  const unknown = new Set(unrated.map((arc) => cellOf(network, arc)));
  yield `${[unit ? cellFor(`${CORNER} (${unit})`) : CORNER, ...labels].join(',')}\n`;
  for (let row = 0; row < size; row++) {
    const entries = rowOf(network, row);
    const cells = unknown.size
      ? Array.from(entries, (entry, j) => entry || (unknown.has(row * size + j) ? '?' : 0))
      : entries;
    yield `${labels[row]},${cells.join(',')}\n`;
  }
}

/** The same for a list of arcs. A vertex with no arc out gets a line to itself, or it might be lost. */
export function* arcLines(network: Network): Generator<string> {
  const { size, unit, unrated = [] } = network;
  const labels = network.labels.map(csvCell);
  yield `from,to,${cellFor(unit ? `capacity (${unit})` : 'capacity')}\n`;
  for (let row = 0; row < size; row++) {
    let lines = '';
    forEachInRow(
      network,
      row,
      (i, j, capacity) => (lines += `${labels[i]},${labels[j]},${capacity}\n`)
    );
    yield lines || `${labels[row]},${labels[row]},0\n`;
  }
  for (const [i, j] of unrated) yield `${labels[i]},${labels[j]},?\n`;
}
