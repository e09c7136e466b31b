// Formats that are known but not read are refused by name, so that the message gives the true cause.

import { InputError } from '../network/input-error.js';
import { startsWith } from './text/bytes.js';

const BINARIES: [signature: string, name: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old Excel workbook (.xls), or one with a password'],
  ['%PDF', 'a PDF document'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF8', 'a GIF picture'],
  ['\x1f\x8b', 'a gzip archive'],
  ['BZh91AY', 'a bzip2 archive'],
  ['\xfd7zXZ', 'an xz archive'],
  ['7z\xbc\xaf', 'a 7-Zip archive'],
  ['Rar!\x1a', 'a RAR archive'],
  ['\x93NUMPY', 'a NumPy binary file'],
  ['MATLAB 5.0 MAT', 'a MATLAB .mat file'],
  ['MATLAB 7.3 MAT', 'a MATLAB .mat file'],
  ['\x89HDF', 'an HDF5 file'],
  ['PAR1\x15', 'a Parquet file'],
  ['ARROW1\0', 'an Arrow file'],
  ['SQLite format 3', 'an SQLite database or GeoPackage'],
  ['\0\0\x27\x0a', 'a shapefile'],
  ['\x80\x04\x95', 'a Python pickle'],
  ['\x80\x05\x95', 'a Python pickle'],
  ['\xff\xfe\0\0', 'UTF-32 text'],
  ['\0\0\xfe\xff', 'UTF-32 text']
];

export const unreadFile = (name: string): InputError =>
  new InputError(`This is ${name}, which is not read. Save the data as CSV or xlsx instead.`);

export function refuseBinary(bytes: Uint8Array): void {
  const binary = BINARIES.find(([signature]) => startsWith(bytes, signature));
  if (binary) throw unreadFile(binary[1]);
}

/** What matches `unless` may be a plain table under some titles, so it is refused only if it cannot be read. */
const TEXTS: [pattern: RegExp, name: string, unless?: RegExp][] = [
  [/<gexf[\s>]/, 'a GEXF file'],
  [/^<(!doctype html|html|table)[\s>]/i, 'an HTML page'],
  [/<osm[\s>]/, 'an OpenStreetMap file'],
  [/<kml[\s>]/, 'a KML file'],
  [/<gxl[\s>]/, 'a GXL file'],
  [/<svg[\s>]/, 'an SVG picture'],
  [/<(mxfile|mxGraphModel)[\s>]/, 'a draw.io diagram'],
  [/^<[^]*cs\.rpi\.edu\/XGMML/, 'an XGMML file'],
  [/^<\?xml\s/, 'an XML file other than GraphML'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^\{[^]*"type"\s*:\s*"(FeatureCollection|Topology)"/, 'a GeoJSON file'],
  [
    /^ *(EDGE_WEIGHT_TYPE *:|NODE_COORD_SECTION|EDGE_WEIGHT_SECTION)/m,
    'a TSPLIB file',
    /FULL_MATRIX/
  ],
  [/^dl[ ,]*(\n|n[rm]? ?=? ?\d)/i, 'a UCINET DL file', /^(?![^]*(list|half))/i],
  [/^nodedef>/i, 'a GDF file'],
  [/^\*(node|tie) data/im, 'a VNA file'],
  [/^LEDA\.GRAPH/m, 'a LEDA file'],
  [/^@nodes\b/m, 'a LEMON (LGF) file'],
  [/^\(tlp\s/, 'a Tulip file'],
  [/^>>(graph6|sparse6|digraph6)<</, 'a graph6 file'],
  [/^33D32945/i, 'a SteinLib (STP) file'],
  [/^\?SNDlib/, 'an SNDlib file'],
  [/^p[ \t]+w?cnf\s/m, 'a DIMACS formula (CNF)'],
  [/^\[(JUNCTIONS|PIPES)\]/m, 'an EPANET file'],
  [/^mpc\.(bus|branch)\s*=/m, 'a MATPOWER case'],
  [/^ *(graph|flowchart) +(TD|TB|BT|LR|RL)\b/m, 'a Mermaid diagram'],
  [/^@startuml/, 'a PlantUML diagram'],
  [/\\begin\{tikzpicture\}/, 'a TikZ picture', /&/],
  [/^\d+ .*\n#\n\d+ \d/m, 'a Trivial Graph Format (TGF) file', /^/],
  [/^\w+:\n +\w+: \S/m, 'a YAML file', /^/],
  [/^%YAML|^(nodes|edges|links|arcs): *\n *- +\w+:/m, 'a YAML file']
];

/** Runs `read`, unless `head` begins a format that is known and not read. */
export async function refusingKnown<T>(head: string, read: () => Promise<T>): Promise<T> {
  const [, name, unless] = TEXTS.find(([pattern]) => pattern.test(head)) ?? [];
  if (!name) return read();
  const refusal = new InputError(
    `This looks like ${name}, which is not read. Save it as an edge list (from, to, capacity), GraphML or DOT.`
  );
  if (!unless?.test(head)) throw refusal;
  return read().catch((error) => {
    throw error instanceof InputError && !error.choices.length ? refusal : error;
  });
}
