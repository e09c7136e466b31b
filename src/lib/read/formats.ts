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

const withoutComments = (head: string): string => head.replace(/\/\*[^]*?(\*\/|$)/g, ' ');

export const isGraphml = (head: string): boolean => /<(\w+:)?graphml[\s>]/.test(head);

/** Formats that announce themselves near their top. Each one's reader loads when it is needed. */
const ANNOUNCED: Record<string, [isIt: (head: string) => boolean, load: () => Promise<Read>]> = {
  graphml: [isGraphml, async () => (await import('./graph-files/graphml.js')).readGraphml],
  dot: [
    (head) =>
      /^[ \t]*(strict\s+)?(di)?graph\b(\s|\/\/.*\n)*(("[^"]*"|<[^{]*>|[^\s{"/=]+)(\s|\/\/.*\n)*)?\{/im.test(
        withoutComments(head)
      ),
    async () => (await import('./graph-files/dot.js')).readDot
  ],
  gml: [
    (head) => /^[ \t]*graph\s*\[\s*(#.*\n\s*)*[a-z]\w*(\s+[^=\s]|\[)/im.test(head),
    async () => (await import('./graph-files/gml.js')).readGml
  ],
  mtx: [
    (head) => /^%%?MatrixMarket/i.test(head),
    async () => (await import('./graph-files/matrix-market.js')).readMatrixMarket
  ],
  dimacs: [
    (head) => /^p[ \t]+(max|min|sp|edges?|col|asn)[ \t]+\d+[ \t]+\d/m.test(head),
    async () => (await import('./graph-files/dimacs.js')).readDimacs
  ],
  pajek: [
    (head) => /^[ \t]*\*vertices[ \t]+\d/im.test(head),
    async () => (await import('./graph-files/pajek.js')).readPajek
  ],
  tntp: [
    (head) => /<NUMBER OF (NODES|LINKS)>/.test(head),
    async () => (await import('./graph-files/tntp.js')).readTntp
  ]
};

/** Reads text in a format that announces itself, or else as typed arcs, a data structure or a table. */
export async function readText(text: string, context: Context): Promise<Network> {
  const { format } = context.options;
  if (isNetworkFile(text) && !format) return readNetworkFile(text, context);
  if (isOwnCsv(text) && !format)
    return readTable(delimited(text, ','), assuming(context, { labels: 'both', decimal: 'point' }));
  const head = text.slice(0, 20_000).trimStart();
  const announced =
    ANNOUNCED[format ?? ''] ??
    Object.entries(ANNOUNCED).find(
      ([name, [isIt]]) => (!format || (format === 'edges' && name === 'tntp')) && isIt(head)
    )?.[1];
  if (announced) return (await announced[1]())(text, context);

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
