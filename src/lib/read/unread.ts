// Formats that are known but not read are refused by name, so that the message gives the true cause.

import { InputError } from '../network/input-error.js';
import { readError } from './messages.js';
import { startsWith } from './text/bytes.js';

const BINARIES: [signature: string, format: string][] = [
  ['%PDF', 'PDF'],
  ['\x89PNG', 'PNG'],
  ['\xff\xd8\xff', 'JPEG'],
  ['GIF8', 'GIF'],
  ['\x1f\x8b', 'gzip'],
  ['BZh91AY', 'bzip2'],
  ['\xfd7zXZ', 'xz'],
  ['7z\xbc\xaf', '7-Zip'],
  ['Rar!\x1a', 'RAR'],
  ['\x93NUMPY', 'NumPy'],
  ['MATLAB 5.0 MAT', 'MATLAB .mat'],
  ['MATLAB 7.3 MAT', 'MATLAB .mat'],
  ['\x89HDF', 'HDF5'],
  ['PAR1\x15', 'Parquet'],
  ['ARROW1\0', 'Arrow'],
  ['SQLite format 3', 'SQLite'],
  ['\0\0\x27\x0a', 'shapefile'],
  ['\x80\x04\x95', 'Python pickle'],
  ['\x80\x05\x95', 'Python pickle'],
  ['\xff\xfe\0\0', 'UTF-32'],
  ['\0\0\xfe\xff', 'UTF-32']
];

export function refuseBinary(bytes: Uint8Array): void {
  if (startsWith(bytes, '\xd0\xcf\x11\xe0')) throw new InputError(readError.oldWorkbook());
  const binary = BINARIES.find(([signature]) => startsWith(bytes, signature));
  if (binary) throw new InputError(readError.unreadFile(binary[1]));
}

/** What matches `unless` may be a plain table under some titles, so it is refused only if it cannot be read. */
const TEXTS: [pattern: RegExp, format: string, unless?: RegExp][] = [
  [/<gexf[\s>]/, 'GEXF'],
  [/^<(!doctype html|html|table)[\s>]/i, 'HTML'],
  [/<osm[\s>]/, 'OpenStreetMap'],
  [/<kml[\s>]/, 'KML'],
  [/<gxl[\s>]/, 'GXL'],
  [/<svg[\s>]/, 'SVG'],
  [/<(mxfile|mxGraphModel)[\s>]/, 'draw.io'],
  [/^<[^]*cs\.rpi\.edu\/XGMML/, 'XGMML'],
  [/^<\?xml\s|^<\w+[^\n]*>\s*<[\w!]/, 'XML'],
  [/^\{\\rtf/, 'RTF'],
  [/^\{[^]*"type"\s*:\s*"(FeatureCollection|Topology)"/, 'GeoJSON'],
  [/^ *(EDGE_WEIGHT_TYPE *:|NODE_COORD_SECTION|EDGE_WEIGHT_SECTION)/m, 'TSPLIB', /FULL_MATRIX/],
  [/^dl[ ,]*(\n|n[rm]? ?=? ?\d)/i, 'UCINET DL', /^(?![^]*(list|half))/i],
  [/^nodedef>/i, 'GDF'],
  [/^\*(node|tie) data/im, 'VNA'],
  [/^LEDA\.GRAPH/m, 'LEDA'],
  [/^@nodes\b/m, 'LEMON (LGF)'],
  [/^\(tlp\s/, 'Tulip'],
  [/^>>(graph6|sparse6|digraph6)<</, 'graph6'],
  [/^33D32945/i, 'SteinLib (STP)'],
  [/^\?SNDlib/, 'SNDlib'],
  [/^p[ \t]+w?cnf\s/m, 'DIMACS CNF'],
  [/^\[(JUNCTIONS|PIPES)\]/m, 'EPANET'],
  [/^mpc\.(bus|branch)\s*=/m, 'MATPOWER'],
  [/^ *(graph|flowchart) +(TD|TB|BT|LR|RL)\b/m, 'Mermaid'],
  [/^@startuml/, 'PlantUML'],
  [/\\begin\{tikzpicture\}/, 'TikZ', /&/],
  [/^\d+ .*\n#\n\d+ \d/m, 'TGF', /^/],
  [/^\[\[[\w.]+\]\]\n\w+ ?=/m, 'TOML'],
  [/^%YAML|^(nodes|edges|links|arcs): *\n *- +\w+:|^\w+:\n *- +\w+: \S+$/m, 'YAML'],
  [/^\w+:\n +(\w+:|- )/m, 'YAML', /^/]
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
