// Formats that are known but not read are refused by name, so that the message gives the true cause.

import { InputError } from '../network/input-error.js';
import { readError, type UnreadFormat } from './messages.js';
import { startsWith } from './text/bytes.js';

const BINARIES: [signature: string, format: UnreadFormat][] = [
  ['\xd0\xcf\x11\xe0', 'xls'],
  ['%PDF', 'pdf'],
  ['\x89PNG', 'png'],
  ['\xff\xd8\xff', 'jpeg'],
  ['GIF8', 'gif'],
  ['\x1f\x8b', 'gzip'],
  ['BZh91AY', 'bzip2'],
  ['\xfd7zXZ', 'xz'],
  ['7z\xbc\xaf', 'sevenZip'],
  ['Rar!\x1a', 'rar'],
  ['\x93NUMPY', 'npy'],
  ['MATLAB 5.0 MAT', 'mat'],
  ['MATLAB 7.3 MAT', 'mat'],
  ['\x89HDF', 'hdf5'],
  ['PAR1\x15', 'parquet'],
  ['ARROW1\0', 'arrow'],
  ['SQLite format 3', 'sqlite'],
  ['\0\0\x27\x0a', 'shapefile'],
  ['\x80\x04\x95', 'pickle'],
  ['\x80\x05\x95', 'pickle'],
  ['\xff\xfe\0\0', 'utf32'],
  ['\0\0\xfe\xff', 'utf32']
];

export function refuseBinary(bytes: Uint8Array): void {
  const binary = BINARIES.find(([signature]) => startsWith(bytes, signature));
  if (binary) throw new InputError(readError.unreadFile(binary[1]));
}

/** What matches `unless` may be a plain table under some titles, so it is refused only if it cannot be read. */
const TEXTS: [pattern: RegExp, format: UnreadFormat, unless?: RegExp][] = [
  [/<gexf[\s>]/, 'gexf'],
  [/^<(!doctype html|html|table)[\s>]/i, 'html'],
  [/<osm[\s>]/, 'osm'],
  [/<kml[\s>]/, 'kml'],
  [/<gxl[\s>]/, 'gxl'],
  [/<svg[\s>]/, 'svg'],
  [/<(mxfile|mxGraphModel)[\s>]/, 'drawio'],
  [/^<[^]*cs\.rpi\.edu\/XGMML/, 'xgmml'],
  [/^<\?xml\s/, 'xml'],
  [/^\{\\rtf/, 'rtf'],
  [/^\{[^]*"type"\s*:\s*"(FeatureCollection|Topology)"/, 'geojson'],
  [/^ *(EDGE_WEIGHT_TYPE *:|NODE_COORD_SECTION|EDGE_WEIGHT_SECTION)/m, 'tsplib', /FULL_MATRIX/],
  [/^dl[ ,]*(\n|n[rm]? ?=? ?\d)/i, 'ucinet', /^(?![^]*(list|half))/i],
  [/^nodedef>/i, 'gdf'],
  [/^\*(node|tie) data/im, 'vna'],
  [/^LEDA\.GRAPH/m, 'leda'],
  [/^@nodes\b/m, 'lemon'],
  [/^\(tlp\s/, 'tulip'],
  [/^>>(graph6|sparse6|digraph6)<</, 'graph6'],
  [/^33D32945/i, 'steinlib'],
  [/^\?SNDlib/, 'sndlib'],
  [/^p[ \t]+w?cnf\s/m, 'cnf'],
  [/^\[(JUNCTIONS|PIPES)\]/m, 'epanet'],
  [/^mpc\.(bus|branch)\s*=/m, 'matpower'],
  [/^ *(graph|flowchart) +(TD|TB|BT|LR|RL)\b/m, 'mermaid'],
  [/^@startuml/, 'plantuml'],
  [/\\begin\{tikzpicture\}/, 'tikz', /&/],
  [/^\d+ .*\n#\n\d+ \d/m, 'tgf', /^/],
  [/^\w+:\n +\w+: \S/m, 'yaml', /^/],
  [/^%YAML|^(nodes|edges|links|arcs): *\n *- +\w+:/m, 'yaml']
];

/** Runs `read`, unless `head` begins a format that is known and not read. */
export async function refusingKnown<T>(head: string, read: () => Promise<T>): Promise<T> {
  const [, format, unless] = TEXTS.find(([pattern]) => pattern.test(head)) ?? [];
  if (!format) return read();
  const refusal = new InputError(readError.unreadText(format));
  if (!unless?.test(head)) throw refusal;
  return read().catch((error) => {
    throw error instanceof InputError && !error.choices.length ? refusal : error;
  });
}
