import { InputError } from '../../network/input-error.js';

const instead = 'Save it as an edge list (from, to, capacity), GraphML or DOT.';

const unread: [pattern: RegExp, name: string][] = [
  [/^%%MatrixMarket/i, 'a Matrix Market file'],
  [/^p[ \t]+(max|min|sp|edge|col|asn)[ \t]+\d+[ \t]+\d/m, 'a DIMACS file'],
  [/^[ \t]*graph\s*\[\s*[a-z]\w*\s+[^=\s]/im, 'a GML file'],
  [/^\*vertices[ \t]+\d/im, 'a Pajek file'],
  [/<gexf[\s>]/, 'a GEXF file'],
  [/^<(!doctype html|html|table)[\s>]/i, 'an HTML page'],
  [/^(\[\s*)?\{\s*["'](?![^]*\[\s*\[)/, 'a JSON object']
];

/** Tells graph languages from tables, and refuses by name the formats that are not read. */
export function recognise(text: string): 'graphml' | 'dot' | 'table' {
  const head = text.slice(0, 20_000).trimStart();
  if (/<(\w+:)?graphml[\s>]/.test(head)) return 'graphml';
  if (/^[ \t]*(strict\s+)?(di)?graph(\s+("[^"\n]*"|[^\s{"]+))?\s*\{/im.test(head)) return 'dot';
  const format = unread.find(([pattern]) => pattern.test(head));
  if (format) throw new InputError(`This looks like ${format[1]}, which is not read. ${instead}`);
  return 'table';
}
