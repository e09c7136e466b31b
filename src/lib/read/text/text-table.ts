import { InputError } from '../../network/input-error.js';
import type { Context } from '../reading.js';
import type { Table } from '../table.js';
import { delimited } from './delimited.js';
import { latex } from './latex.js';
import { literal } from './literal.js';

/** Finds the rows and cells in text, under whatever markup, code or console output wraps them. */
export function textTable(source: string, context: Context): Table {
  const head = source.slice(0, 5000);
  if (/^ *(Columns \d+ (through|and) \d+|\d\.\d+e[+-]\d+ \*)/m.test(head)) {
    throw new InputError(
      'MATLAB wrapped or rescaled this matrix for printing. Use mat2str or writematrix instead.'
    );
  }
  if (/<NUMBER OF (NODES|LINKS)>/.test(head))
    return delimited(withoutTntpMetadata(source, context));
  // R numbers its rows and columns in brackets; database shells draw boxes.
  const text = source.replace(/\[,(\d+)\]|\[(\d+),\](?= )/g, '$1$2').replace(/[│┃║┆]/g, '|');
  const isOneLine = !text.trim().includes('\n');
  return latex(text) ?? literal(text) ?? delimited(isOneLine ? text.replaceAll(';', '\n') : text);
}

function withoutTntpMetadata(text: string, { notes }: Context): string {
  const firstThrough = Number(text.match(/<FIRST THRU NODE>\s*(\d+)/)?.[1]);
  if (firstThrough) {
    const effect = firstThrough > 1 ? 'routes may pass through zones too' : 'it bars no vertex';
    notes.push(`Ignored FIRST THRU NODE ${firstThrough}: ${effect}.`);
  }
  // The format fixes its first three columns, whatever a file's own header calls them.
  const header = 'init_node term_node capacity';
  const lines = text.split('\n').map((line) => (/^\s*[<~]/.test(line) ? '' : line.trim()));
  const arcs = lines.map((line) => line.replace(/;$/, '').split(/\s+/, 3).join(' '));
  return [header, ...arcs.slice(1)].join('\n');
}
