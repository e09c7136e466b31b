import { parseArgs } from 'node:util';
import { commandError } from './messages.js';
import { textOf } from '../lib/messages/message.js';
import { InputError, type Choice } from '../lib/network/input-error.js';
import { OPTION_VALUES, type ReadOptions } from '../lib/read/context.js';

const { format: FORMATS, labels: LABELS, diagonal: DIAGONALS } = OPTION_VALUES;

export const HELP = `Find the route of greatest capacity through a network.

  widest-route [serve] [--port N]                    serve the tutorial on 127.0.0.1
  widest-route solve FILE --from A --to B [--json]   solve one pair
  widest-route table FILE                            p* of all pairs, as CSV

FILE is a matrix, a triangle, a list of arcs, JSON, GraphML, DOT, GML, DIMACS, Matrix Market,
Pajek or xlsx; - is standard input. --from and --to may be left out if FILE has a query.

Reading options, needed only where the input is ambiguous:
  --format NAME       ${FORMATS.slice(0, 6).join(', ')},
                      ${FORMATS.slice(6).join(', ')}
  --capacity COLUMN   the column or attribute that holds capacities
  --lanes COLUMN      capacities are for one lane, and this column counts the lanes
  --source COLUMN     the column where an arc starts
  --target COLUMN     the column where an arc ends
  --undirected        every arc runs both ways
  --directed          every arc runs one way, as it is written
  --unmarked two-way  the arcs that give no direction run both ways
  --reversed          every arc is turned round
  --unit NAME         the unit of bare numbers; others are converted to it
  --missing NUMBER    the capacity of arcs that have none
  --absent NUMBER     a number that means no arc, such as 999 or -1
  --infinity none     an infinite entry means no arc
  --labels WHERE      ${LABELS.join(', ')}
  --diagonal WHICH    ${DIAGONALS.join(', ')}: for a triangle
  --decimal MARK      point, comma
  --encoding NAME     utf-8, windows-1250, gbk, shift_jis or any other
  --sheet NAME        the sheet of a workbook
  --graph NAME        one of a file's graphs or tables, by name or number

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
  ...{ directed: toggle, reversed: toggle, unit: text, missing: text, absent: text },
  ...{ diagonal: text, graph: text, lanes: text, unmarked: text },
  help: { ...toggle, short: 'h' },
  version: { ...toggle, short: 'v' }
};

/** Node takes any word with a dash before it for a flag, unless it is joined to its own. */
const withNegativesJoined = (args: string[]): string[] =>
  args.flatMap((arg, i) => {
    const takesNext = (at: number): boolean =>
      options[args[at]?.replace(/^--/, '') as keyof typeof options] === text &&
      args[at][0] === '-' &&
      /^-[\d.]/.test(args[at + 1] ?? '');
    return takesNext(i) ? `${arg}=${args[i + 1]}` : takesNext(i - 1) ? [] : arg;
  });

export function parseCommand(args: string[]): { name: string; files: string[]; flags: Flags } {
  try {
    const { values, positionals } = parseArgs({
      args: withNegativesJoined(args),
      options,
      allowPositionals: true
    });
    const [name = 'serve', ...files] = positionals;
    // The reader checks the values of its own options.
    return { name, files, flags: values as Flags };
  } catch (error) {
    throw new InputError(commandError.badArguments((error as Error).message.split(/\.\s/)[0]));
  }
}

const forShell = (value: string): string =>
  /^[\w.-]+$/.test(value) ? value : `'${value.replace(/\p{Cc}/gu, ' ').replaceAll("'", "'\\''")}'`;

const flagsFor = (options: ReadOptions): string =>
  Object.entries(options)
    .map(([name, value]) =>
      value === true
        ? `--${name}`
        : `--${name}${/^-[^\d.]/.test(value) ? '=' : ' '}${forShell(value)}`
    )
    .join(' ');

export const choiceText = ({ label, options }: Choice<ReadOptions>): string =>
  `  ${textOf(label).replace(/\p{Cc}/gu, ' ')}: add ${flagsFor(options)}`;
