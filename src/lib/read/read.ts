import { counted, listed, quoted } from '../messages/format.js';
import { rated, reversed } from '../network/edits.js';
import { handedOut } from '../network/from-arcs.js';
import { InputError } from '../network/input-error.js';
import { checkByteCount } from '../network/limits.js';
import { LONGEST_UNIT } from '../network/names.js';
import type { Network } from '../network/network.js';
import { measuredExactly } from '../network/number-style.js';
import { unratedLinks, unratedNames } from '../network/unrated.js';
import { typedCapacity } from './capacity-reader.js';
import { isNumber } from './cell.js';
import {
  contextFor,
  DECIMALS,
  DIAGONALS,
  FORMATS,
  LABELS,
  type Context,
  type ReadOptions
} from './context.js';
import { readText } from './formats.js';
import { startsWith } from './text/bytes.js';
import { decode, tidy } from './text/decode.js';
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
  return { network: handedOut(await read(input, context)), notes: context.found.notes };
}

export async function read(input: string | Uint8Array, context: Context): Promise<Network> {
  checkOptions(context.options);
  checkByteCount(input.length);
  const network = await readAnyFormat(input, context);
  if (network.size < 2) throw new InputError('A network needs at least two vertices.');
  if (network.unit)
    context.found.notes[0] = context.found.notes[0].replace(/\.$/, () => `, in ${network.unit}.`);
  if (context.options.reversed) context.found.notes.push('Every arc was turned round.');
  return settleUnrated(context.options.reversed ? reversed(network) : network, context);
}

function checkOptions(options: ReadOptions): void {
  const allowed = {
    format: FORMATS,
    labels: LABELS,
    decimal: DECIMALS,
    diagonal: DIAGONALS,
    infinity: ['none']
  };
  for (const [name, values] of Object.entries<readonly unknown[]>(allowed)) {
    const value = options[name as keyof ReadOptions];
    if (value !== undefined && !values.includes(value)) {
      throw new InputError(`The ${name} “${value}” is not known. It can be: ${values.join(', ')}.`);
    }
  }
  const { directed, undirected, absent, unit = '' } = options;
  if (directed && undirected) throw new InputError('Choose directed or undirected, not both.');
  if (absent !== undefined && !isNumber(`${absent}`))
    throw new InputError(`The value for no arc, ${quoted(`${absent}`)}, is not a number.`);
  if (unit.length > LONGEST_UNIT)
    throw new InputError(`The unit ${quoted(unit)} is longer than ${LONGEST_UNIT} letters.`);
}

async function readAnyFormat(input: string | Uint8Array, context: Context): Promise<Network> {
  const { options, found } = context;
  if (typeof input === 'string') {
    if (options.format !== 'xlsx') return readText(tidy(input), context);
    throw new InputError('A workbook must be given as a file, not as text.');
  }
  refuseBinary(input);
  if (options.format === 'xlsx' || startsWith(input, 'PK\x03\x04'))
    return (await import('./workbooks/workbook.js')).readWorkbook(input, context);
  found.text = tidy(await decode(input, context));
  return readText(found.text, context);
}

function settleUnrated(network: Network, { options: { missing }, found }: Context): Network {
  if (!network.unrated) return network;
  const arcs = `${counted(unratedLinks(network).length, 'arc')} with no capacity`;
  const names = listed(unratedNames(network), 5);
  if (missing === undefined) {
    found.notes.splice(1, 0, `Left out ${arcs}: ${names}.`);
    return network;
  }
  const capacity = typedCapacity(`${missing}`, network, 'The capacity for arcs that have none');
  found.notes.push(
    capacity
      ? `Gave ${measuredExactly(network, capacity)} to ${arcs}: ${names}.`
      : `Read ${arcs} as no arc: ${names}.`
  );
  return rated(network, capacity);
}
