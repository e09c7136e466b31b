import { firstOf } from '../network/first-of.js';
import { InputError } from '../network/input-error.js';
import { checkByteCount } from '../network/limits.js';
import type { Network } from '../network/network.js';
import { CORNER } from './cell.js';
import { networkOf } from './graph-files/attributed-graph.js';
import { readTable } from './read-table.js';
import {
  DECIMALS,
  ENCODINGS,
  FORMATS,
  LABELS,
  type Context,
  type Reading,
  type ReadOptions
} from './reading.js';
import { MAX_SPAN } from './table.js';
import { decode, startsWith, tidy } from './text/decode.js';
import { delimited } from './text/delimited.js';
import { recognise } from './text/recognise.js';
import { textTable } from './text/text-table.js';

/**
 * Reads a matrix, an edge list, GraphML, DOT or an xlsx workbook. Rejects with an error named
 * `InputError` whose `choices` list the options that would settle an ambiguous input.
 */
export async function readNetwork(
  input: string | Uint8Array,
  options: ReadOptions = {}
): Promise<Reading> {
  const notes: string[] = [];
  return { network: await read(input, { options, notes, columns: [], progress: () => {} }), notes };
}

export async function read(input: string | Uint8Array, context: Context): Promise<Network> {
  checkOptions(context.options);
  checkByteCount(input.length);
  const network = await readAnyFormat(input, context);
  if (network.size < 2) throw new InputError('A network needs at least two vertices.');
  return network;
}

function checkOptions(options: ReadOptions): void {
  const allowed = {
    format: FORMATS,
    labels: LABELS,
    decimal: DECIMALS,
    encoding: ENCODINGS,
    infinity: ['none']
  };
  for (const [name, values] of Object.entries<readonly unknown[]>(allowed)) {
    const value = options[name as keyof ReadOptions];
    if (value !== undefined && !values.includes(value)) {
      throw new InputError(`The ${name} “${value}” is not known. It can be: ${values.join(', ')}.`);
    }
  }
}

async function readAnyFormat(input: string | Uint8Array, context: Context): Promise<Network> {
  const { options, notes } = context;
  if (typeof input !== 'string' && (options.format === 'xlsx' || startsWith(input, 'PK\x03\x04'))) {
    const { workbookTable } = await import('./workbooks/xlsx.js');
    return readTable(await workbookTable(input, context), context);
  }
  if (options.format === 'xlsx')
    throw new InputError('A workbook must be given as a file, not as text.');
  const text = tidy(typeof input === 'string' ? input : decode(input, context));
  if (isOwnCsv(text) && !options.format) {
    const own = { ...context, options: { labels: 'both', decimal: 'point', ...options } } as const;
    return readTable(delimited(text, ','), own);
  }
  const format = options.format ?? recognise(text);
  if (format === 'graphml') {
    return networkOf(
      (await import('./graph-files/graphml.js')).parseGraphml(text, notes),
      'GraphML',
      context
    );
  }
  if (format === 'dot') {
    return networkOf(
      (await import('./graph-files/dot.js')).parseDot(text, notes),
      'DOT graph',
      context
    );
  }
  return readTable(textTable(text, context), context);
}

/** Whether the text is a download of ours that nobody has added lines to. */
function isOwnCsv(text: string): boolean {
  if (!text.startsWith(`${CORNER},`)) return false;
  const [header, ...rows] = firstOf(delimited(text, ',').rows(), MAX_SPAN).items;
  return header.cells().length === rows.length + 1 && rows.at(-1)?.cells().at(-1) === '0';
}
