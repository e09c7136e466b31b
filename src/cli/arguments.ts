import { parseArgs } from 'node:util';
import { InputError } from '../lib/network/input-error.js';
import { ENCODINGS, FORMATS, LABELS, type ReadOptions } from '../lib/read/reading.js';

export const HELP = `Find the route of greatest capacity through a network.

  widest-route [serve] [--port N]                    serve the tutorial on 127.0.0.1
  widest-route solve FILE --from A --to B [--json]   solve one pair
  widest-route table FILE                            p* of all pairs, as CSV

FILE is a matrix, an edge list, GraphML, DOT or xlsx; - is standard input.

Reading options, needed only where the input is ambiguous:
  --format NAME       ${FORMATS.join(', ')}
  --capacity COLUMN   the column or attribute that holds capacities
  --source COLUMN     the column where an arc starts
  --target COLUMN     the column where an arc ends
  --undirected        every arc runs both ways
  --infinity none     an infinite entry means no arc
  --labels WHERE      ${LABELS.join(', ')}
  --decimal MARK      point, comma
  --encoding NAME     ${ENCODINGS.join(', ')}
  --sheet NAME        the sheet of a workbook

  --help, --version`;

export interface Flags extends ReadOptions {
  from?: string;
  to?: string;
  port?: string;
  json?: boolean;
  help?: boolean;
  version?: boolean;
}

const text = { type: 'string' } as const;
const toggle = { type: 'boolean' } as const;
const options = {
  ...{ from: text, to: text, port: text, json: toggle, undirected: toggle },
  ...{ format: text, capacity: text, source: text, target: text, infinity: text },
  ...{ labels: text, decimal: text, encoding: text, sheet: text },
  help: { ...toggle, short: 'h' },
  version: { ...toggle, short: 'v' }
};

export function parseCommand(args: string[]): { name: string; files: string[]; flags: Flags } {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const [name = 'serve', ...files] = positionals;
    // The reader checks the values of its own options.
    return { name, files, flags: values as Flags };
  } catch (error) {
    throw new InputError(`${(error as Error).message.split(/\.\s/)[0]}. See --help.`);
  }
}

const forShell = (value: string): string =>
  /^[\w.-]+$/.test(value) ? value : `'${value.replace(/\p{Cc}/gu, ' ').replaceAll("'", "'\\''")}'`;

export const flagsFor = (options: ReadOptions): string =>
  Object.entries(options)
    .map(([name, value]) => `--${name} ${forShell(value)}`)
    .join(' ');
