import { firstOf } from '../network/first-of.js';
import { InputError } from '../network/input-error.js';
import type { Network } from '../network/network.js';
import { CORNER } from './cell.js';
import { assuming, type Context } from './context.js';
import { isNetworkFile, readNetworkFile } from './graph-files/network-file.js';
import { readError } from './messages.js';
import { readTable } from './read-table.js';
import { MAX_SPAN } from './table.js';
import { delimited } from './text/delimited.js';
import { textTable } from './text/text-table.js';
import { refusingKnown } from './unread.js';

type Read = (text: string, context: Context) => Network | Promise<Network>;

export const GRAPHML = /<(\w+:)?graphml[\s>]/;

/** Formats that announce themselves near their top. */
const SIGNS = {
  graphml: GRAPHML,
  dot: /^[ \t]*(strict\s+)?(di)?graph\b(\s|\/\/.*\n)*(("[^"]*"|<[^{]*>|[^\s{"/=]+)(\s|\/\/.*\n)*)?\{/im,
  gml: /^[ \t]*graph\s*\[\s*(#.*\n\s*)*[a-z]\w*(\s+[^=\s]|\[)/im,
  mtx: /^%%?MatrixMarket/i,
  dimacs: /^p[ \t]+(max|min|sp|edges?|col|asn)[ \t]+\d+[ \t]+\d/m,
  pajek: /^[ \t]*\*vertices[ \t]+\d/im,
  tntp: /<NUMBER OF (NODES|LINKS)>/
};

/** Each one's reader loads when it is needed. */
const READERS: Record<string, (() => Promise<Read>) | undefined> = {
  graphml: async () => (await import('./graph-files/graphml.js')).readGraphml,
  dot: async () => (await import('./graph-files/dot.js')).readDot,
  gml: async () => (await import('./graph-files/gml.js')).readGml,
  mtx: async () => (await import('./graph-files/matrix-market.js')).readMatrixMarket,
  dimacs: async () => (await import('./graph-files/dimacs.js')).readDimacs,
  pajek: async () => (await import('./graph-files/pajek.js')).readPajek,
  tntp: async () => (await import('./graph-files/tntp.js')).readTntp
};

/** Reads text in a format that announces itself, or else as typed arcs, a data structure or a table. */
export async function readText(text: string, context: Context): Promise<Network> {
  const { format } = context.options;
  if (isNetworkFile(text) && !format) return readNetworkFile(text, context);
  if (isOwnCsv(text) && !format)
    return readTable(delimited(text, ','), assuming(context, { labels: 'both', decimal: 'point' }));
  const head = text.slice(0, 20_000).trimStart();
  const code = head.replace(/\/\*[^]*?(\*\/|$)/g, ' ');
  const [announced] =
    Object.entries(SIGNS).find(([name, sign]) => sign.test(name === 'dot' ? code : head)) ?? [];
  const load =
    READERS[(!format || (format === 'edges' && announced === 'tntp') ? announced : format) ?? ''];
  if (load) return (await load())(text, context);

  if (/^\{"version":1,"labels":\[/.test(head)) throw new InputError(readError.trace());

  return refusingKnown(format ? '' : head, async () => {
    const mayBeList = !context.options.labels && (!format || format === 'edges');
    const network = mayBeList && (await readWrittenArcs(text, head, context));
    return network || readTable(textTable(text), context);
  });
}

async function readWrittenArcs(
  text: string,
  head: string,
  context: Context
): Promise<Network | undefined> {
  const structured =
    /[[{]/.test(head) && (await import('./structures/structures.js')).readStructure(text, context);
  if (structured || !/[-–—→←↔⇄⟶⟵⟷⇒⇔➔➜>:=({]| to /.test(head)) return structured || undefined;
  return (await import('./edge-lists/typed-arcs.js')).readTypedArcs(text, context);
}

/** Whether the text is a download of ours that nobody has added lines to. */
function isOwnCsv(text: string): boolean {
  if (!text.startsWith(CORNER, Number(text[0] === '"'))) return false;
  const [header, ...rows] = firstOf(delimited(text, ',').rows(), MAX_SPAN).items;
  return header.cells().length === rows.length + 1 && rows.at(-1)?.cells().at(-1) === '0';
}
