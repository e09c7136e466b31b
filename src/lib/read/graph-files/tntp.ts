import { InputError } from '../../network/input-error.js';
import { checkListSize } from '../../network/limits.js';
import type { Network } from '../../network/network.js';
import { withZones } from '../../network/zones.js';
import { isInteger } from '../cell.js';
import { noteIgnored, type Context } from '../context.js';
import type { ListedArc } from '../edge-lists/arc-list.js';
import { readArcList } from '../edge-lists/read-arc-list.js';
import { readError, readNote } from '../messages.js';
import { writtenLines } from '../text/lines.js';
import { noteMiscount } from './attributed-graph.js';

/** The format fixes its columns, whatever a file's own header calls them. */
const COLUMNS =
  'init_node term_node capacity length free_flow_time b power speed toll link_type'.split(' ');

export function readTntp(text: string, context: Context): Network {
  const declared = (name: string): number =>
    Number(text.match(new RegExp(`<${name}>\\s*(\\d+)`))?.[1]);
  checkListSize(declared('NUMBER OF NODES') || 0, declared('NUMBER OF LINKS') || 0);
  // The arcs may be gone through again in the middle of a pass, so only a whole pass reports.
  let whole = { count: 0, remarks: [] as string[] };
  function* arcs(): Generator<ListedArc> {
    const remarks: string[] = [];
    let count = 0;
    for (const line of writtenLines(text)) {
      if (line.text[0] === '~' && count) remarks.push(line.text);
      if (/^[<~]/.test(line.text)) continue;
      const cells = line.text.replace(/;$/, '').trim().split(/\s+/, COLUMNS.length);
      if (cells.length === 1 && !/\d/.test(cells[0])) remarks.push(cells[0]);
      else if (cells.length < 3) throw new InputError(readError.tntpArc(line));
      else if (++count)
        yield { tail: cells[0], head: cells[1], twoWay: false, cells, line: line.line };
    }
    whole = { count, remarks };
  }
  const columns = { names: COLUMNS, isHeaded: true, capacity: 2, isLiteral: true };
  const network = readArcList({ format: 'tntp', ...columns, ends: [0, 1], arcs }, context);
  context.found.statesZones = true;
  const firstThrough = declared('FIRST THRU NODE');
  const zones = network.labels.flatMap((label, vertex) =>
    isInteger(label) && firstThrough > 1 && Number(label) < firstThrough ? vertex : []
  );
  if (zones.length) context.found.notes.push(readNote.zones({ firstThrough, count: zones.length }));
  noteMiscount(declared('NUMBER OF LINKS') || whole.count, whole.count, context);
  noteIgnored(whole.remarks, context);
  return withZones(network, zones);
}
