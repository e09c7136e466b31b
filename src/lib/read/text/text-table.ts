import { InputError } from '../../network/input-error.js';
import type { Table } from '../table.js';
import { delimited } from './delimited.js';
import { latex } from './latex.js';
import { literal } from './literal.js';

/** Finds the rows and cells in text, under whatever markup, code or console output wraps them. */
export function textTable(written: string): Table {
  // knitr puts its mark before every line of R's output.
  const isKnitted = /^(##|#>) /.test(written) && !/^(?!##|#>)\S/m.test(written);
  const source = isKnitted ? written.replace(/^(##|#>)/gm, '') : written;
  const head = source.slice(0, 5000);
  if (/^ *(Columns \d+ (through|and) \d+|\d\.\d+e[+-]\d+ \*)/m.test(head)) {
    throw new InputError(
      'MATLAB wrapped or rescaled this matrix for printing. Use mat2str or writematrix instead.'
    );
  }
  const isWide = /[，；]/.test(head) && !/[,;\t]/.test(head);
  const narrow = isWide ? source.replace(/[，；]/g, (mark) => mark.normalize('NFKC')) : source;
  // R numbers its rows and columns in brackets; database shells draw boxes.
  const text = narrow.replace(/\[,(\d+)\]|\[(\d+),\](?= )/g, '$1$2').replace(/[│┃║┆]/g, '|');
  const isOneLine = !text.trim().includes('\n');
  return latex(text) ?? literal(text) ?? delimited(isOneLine ? text.replaceAll(';', '\n') : text);
}
