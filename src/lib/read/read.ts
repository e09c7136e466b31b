import { textOf } from '../messages/message.js';
import { rated, reversed } from '../network/edits.js';
import { handedOut } from '../network/from-arcs.js';
import { InputError } from '../network/input-error.js';
import { checkByteCount } from '../network/limits.js';
import { LONGEST_UNIT } from '../network/names.js';
import type { Network } from '../network/network.js';
import { stored } from '../network/number-style.js';
import { someUnrated, typedCapacity } from './capacity-reader.js';
import { isNumber } from './cell.js';
import { contextFor, OPTION_VALUES, type Context, type ReadOptions } from './context.js';
import { GRAPHML, readText } from './formats.js';
import { readError, readNote } from './messages.js';
import { decodeAs, startsWith } from './text/bytes.js';
import { decode, inPieces, tidy } from './text/decode.js';
import { refuseBinary } from './unread.js';

export interface ReadResult {
  network: Network;
  /** The first says how the input was read; the rest say what was dropped or assumed. */
  notes: string[];
}

/**
 * Reads a network in any of the formats. Rejects with an error named `InputError` whose `choices` list
 * the options that would settle an ambiguous input.
 */
export async function readNetwork(
  input: string | Uint8Array,
  options: ReadOptions = {}
): Promise<ReadResult> {
  const context = contextFor(options);
  return read(input, context).then((network) => ({
    network: handedOut(network),
    notes: context.found.notes.map(textOf)
  }));
}

/** Nothing here awaits the reading of text, since that would hold a long file's bytes all the while. */
export async function read(input: string | Uint8Array, context: Context): Promise<Network> {
  checkOptions(context.options);
  checkByteCount(input.length);
  return readAnyFormat(input, context).then((network) => {
    if (network.size < 2) throw new InputError(readError.oneVertex());
    if (context.options.reversed) context.found.notes.push(readNote.reversed());
    return settleUnrated(context.options.reversed ? reversed(network) : network, context);
  });
}

function checkOptions(options: ReadOptions): void {
  for (const [name, values] of Object.entries<readonly string[]>(OPTION_VALUES)) {
    const value = options[name as keyof ReadOptions];
    if (value !== undefined && !values.includes(value as string)) {
      throw new InputError(readError.unknownOption({ name, value: `${value}`, known: values }));
    }
  }
  const { directed, undirected, absent, unit = '' } = options;
  if (directed && undirected) throw new InputError(readError.bothDirections());
  if (absent && !isNumber(`${absent}`)) throw new InputError(readError.badAbsent(`${absent}`));
  if (unit.length > LONGEST_UNIT)
    throw new InputError(readError.longUnit({ unit, limit: LONGEST_UNIT }));
}

async function readAnyFormat(input: string | Uint8Array, context: Context): Promise<Network> {
  const { options, found } = context;
  if (typeof input === 'string') {
    if (options.format !== 'xlsx') return readText(tidy(input), context);
    throw new InputError(readError.workbookAsText());
  }
  refuseBinary(input);
  if (options.format === 'xlsx' || startsWith(input, 'PK\x03\x04'))
    return (await import('./workbooks/workbook.js')).readWorkbook(input, context);
  const isLongGraphml =
    input.length > 2 ** 22 && GRAPHML.test(decodeAs('utf-8', input.subarray(0, 20_000)));
  const pieces = isLongGraphml && !options.encoding && !options.format && inPieces(input);
  if (pieces) return (await import('./graph-files/graphml.js')).readGraphml(pieces, context);
  return decode(input, context).then((text) => readText((found.text = tidy(text)), context));
}

function settleUnrated(network: Network, { options: { missing }, found }: Context): Network {
  if (!network.unrated) return network;
  const arcs = someUnrated(network);
  if (missing === undefined) {
    found.notes.splice(1, 0, readNote.unratedLeftOut(arcs));
    return network;
  }
  const capacity = typedCapacity(`${missing}`, network, 'missing');
  found.notes.push(
    capacity
      ? readNote.unratedGiven({ arcs, capacity: stored(capacity, network) })
      : readNote.unratedDropped(arcs)
  );
  return rated(network, capacity);
}
