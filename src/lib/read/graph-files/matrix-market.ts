import { InputError } from '../../network/input-error.js';
import { checkMatrixSize } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { isInteger } from '../cell.js';
import { noteIgnored, type Context } from '../context.js';
import type { ListedArc } from '../edge-lists/arc-list.js';
import { readError } from '../messages.js';
import { writtenLines, type Line } from '../text/lines.js';
import { noteMiscount, numberedGraph } from './attributed-graph.js';

function* dataLines(text: string): Generator<Line> {
  for (const line of writtenLines(text)) if (line.text[0] !== '%') yield line;
}

export function readMatrixMarket(text: string, context: Context): Network {
  const banner = text.trimStart().split('\n', 1)[0].toLowerCase();
  if (/complex|hermitian|skew/.test(banner)) throw new InputError(readError.mtxComplex());
  const [isArray, twoWay] = [banner.includes('array'), banner.includes('symmetric')];
  const [first] = dataLines(text);
  if (!first) throw new InputError(readError.mtxNoSize());
  const counts = first.text.split(/\s+/, 4);
  if (counts.length !== (isArray ? 2 : 3) || !counts.every(isInteger))
    throw new InputError(readError.mtxSize({ ...first, isArray }));
  const [size, columns, entries] = counts.map(Number);
  if (size !== columns)
    throw new InputError(readError.notSquare({ rows: size, columns, line: first.line }));
  if (isArray) checkMatrixSize(size);
  const graph = numberedGraph(size, entries);
  // The arcs may be gone through again in the middle of a pass, so only a whole pass reports.
  let total = 0;

  function* arcs(): Generator<ListedArc> {
    // An array runs down each column in turn; a symmetric one starts each at the diagonal.
    let [row, column] = [1, 1];
    let count = 0;
    for (const line of dataLines(text)) {
      if (line.line === first.line) continue;
      const cells = line.text.split(/\s+/, 4);
      if (isArray ? cells.length > 1 : cells.length < 2 || cells.length > 3)
        throw new InputError(readError.mtxEntry({ ...line, isArray }));
      if (isArray && column > size)
        throw new InputError(readError.mtxExtraValue({ ...line, size }));
      const [tail, head] = isArray ? [`${row}`, `${column}`] : cells.splice(0, 2);
      if (!isArray || Number(cells[0]) !== 0) yield { tail, head, cells, twoWay, line: line.line };
      if (++row > size) [row, column] = [twoWay ? column + 1 : 1, column + 1];
      count++;
    }
    total = count;
  }
  const network = graph.toNetwork({ format: 'mtx', names: ['value'], arcs }, context);
  noteMiscount(isArray ? size * (twoWay ? (size + 1) / 2 : size) : entries, total, context);
  noteIgnored(text.match(/^%(?!%?MatrixMarket).*[\p{L}\d].*/gimu) ?? [], context);
  return network;
}
