import type { Message } from '$lib/messages/message';
import { faultOf, InputError, type Fault } from '$lib/network/input-error';
import { checkByteCount } from '$lib/network/limits';
import type { Network } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { caution, contextFor, type Findings, type ReadOptions } from '$lib/read/context';
import type { ListAsRead } from '$lib/read/edge-lists/arc-list';
import { placeNote, readError } from '$lib/read/messages';
import { readPlaces } from '$lib/read/places/places';
import { read } from '$lib/read/read';
import { decode, tidy } from '$lib/read/text/decode';
import type { Source } from '$lib/write/lists/list-csv';
import { sourceOf } from '$lib/write/lists/rewrite';
import type { PartFor } from '../document/document';
import { documentError } from '../document/messages';
import { savedDocument } from '../document/network-file';

/** Plain data, because an error loses its choices on the way out of a worker. */
export interface ReadOutcome extends Findings {
  network?: Network;
  /** What is kept of a file. */
  source?: Source;
  /** All that a network file holds. */
  saved?: Partial<PartFor<'file'>>;
  fault?: Fault<ReadOptions>;
}

/** A file up to this length goes into the paste box as it is, where it can be edited and is stored. */
const LONGEST_KEPT = 60_000;
/** A list has columns that its network has not, so it is kept for longer. */
const LONGEST_LIST = 2_000_000;

export async function readSource(
  source: string | Blob,
  options: ReadOptions,
  report: (share: number) => void,
  places?: File
): Promise<ReadOutcome> {
  let reported = 0;
  let list: ListAsRead | undefined;
  const context = contextFor(options, (share) => {
    if (share - reported > 0.02) report((reported = share));
  });
  const isFile = typeof source !== 'string';
  if (isFile && source.size <= LONGEST_LIST) context.onlist = (found) => (list = found);
  let settings: Record<string, unknown> | undefined;
  if (isFile) context.onsettings = (found) => (settings = found);
  try {
    if (isFile) checkByteCount(source.size, 'file');
    const network = await read(isFile ? await bytesOf(source) : source, context);
    const placed = places && (await placesFor(places, network.labels));
    context.found.notes.push(...(placed?.notes ?? []));
    for (const note of placed?.cautions ?? []) caution(context, note);
    // Faulty coordinates do not cost the network.
    if (placed?.fault) caution(context, placeNote.unusable(placed.fault));
    const { text, ...found } = context.found;
    const kept = text ? { text, options } : list && (await sourceOf(list, options, network));
    const isKept = kept && kept.text.length <= (list ? LONGEST_LIST : LONGEST_KEPT);
    const { positions = network.positions } = placed ?? {};
    return {
      network: positions ? { ...network, positions } : network,
      ...found,
      source: isKept ? kept : undefined,
      saved: settings && (await savedDocument(network, settings))
    };
  } catch (error) {
    return { ...context.found, text: undefined, fault: faultOf(error) };
  }
}

export async function placesFor(
  file: File,
  labels: readonly string[]
): Promise<{ positions?: Placement; notes: Message[]; cautions: Message[]; fault?: Message }> {
  try {
    checkByteCount(file.size, 'file');
    return readPlaces(tidy(await decode(await bytesOf(file), contextFor({}))), labels, file.name);
  } catch (error) {
    return {
      notes: [],
      cautions: [],
      fault: readError.inFile({ file: file.name, fault: faultOf(error).message })
    };
  }
}

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(documentError.unopenable());
  }
}
