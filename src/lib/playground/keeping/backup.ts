// All of “My networks” as one file.

import { LinkFields } from '$lib/links/link-fields';
import { positionsIn, whatIfIn, withMeasures } from '$lib/links/read-link';
import { measureFields, positionFields, whatIfFields } from '$lib/links/write-link';
import { arcRunsOf, fromArcRuns } from '$lib/network/arc-runs';
import { InputError } from '$lib/network/input-error';
import { DETAILS } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { isDocument, isString, partFor, problemOf } from '../document/document';
import { namedWhatIf } from '../document/question';
import { libraryMessage } from './messages';
import { fromVersion3 } from './migrations';
import { savedNetworkOf, type SavedNetwork } from './saved-network';

const FORMAT = 'widest-route networks';
/** Version 1 differs only in its notes, which were sentences. */
const VERSION = 2;
const headOf = (version: number): string =>
  `{"format":"${FORMAT}","version":${version},"networks":[`;

export const isBackup = async (file: Blob): Promise<boolean> =>
  /^\s*\{\s*"format":\s*"widest-route networks"/.test(
    await file
      .slice(0, 80)
      .text()
      .catch(() => '')
  );

/** `question` is complete, and counts. `from`, `to` and `fields` hold only what applies to the network. */
function recordOf({ entry: { name, isNamed, savedAt, revision }, doc }: SavedNetwork): object {
  const { network, rule, detail, text, options, notes, title, unread, symmetric } = doc;
  const { from, to, whatIfs, need } = problemOf(doc);
  return {
    ...{ name, isNamed, savedAt, revision, title, from, to, rule, detail, symmetric },
    ...{ text, isUnread: unread === 'all', unread, options, notes },
    question: partFor('question', doc),
    arcs: arcRunsOf(network),
    fields: (measureFields(network) + whatIfFields({ whatIfs, need })).slice(1),
    places: doc.positions && positionFields(doc.positions),
    coordinates: network.positions && positionFields(network.positions)
  };
}

/** The networks are asked for one at a time, so that they are never all in memory. */
export async function backupOf(
  networks: AsyncIterable<SavedNetwork> | Iterable<SavedNetwork>
): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const saved of networks)
    parts.push(new Blob([parts.length ? ',\n' : '', JSON.stringify(recordOf(saved))]));
  return new Blob([headOf(VERSION), '\n', ...parts, '\n]}\n'], { type: 'application/json' });
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is whatever the file held
function savedNetworkIn(record: any): SavedNetwork {
  const { name, savedAt, revision, from, to, text, options, notes, title } = record;
  const fields = new LinkFields(record.fields);
  const plain = withMeasures(fromArcRuns(record.arcs), fields);
  const placed = (places?: string): Placement | undefined =>
    plain.size ? positionsIn(new LinkFields(places ?? ''), plain.size) : { points: [] };
  const network = record.coordinates ? { ...plain, positions: placed(record.coordinates) } : plain;
  const { whatIfs = [], need } = whatIfIn(fields, network);
  const old = fromVersion3({
    ...{ network, from, to, need, text, options, notes, title },
    rule: record.rule === 'simple' ? 'simple' : 'paper',
    detail: DETAILS.find((detail) => detail === record.detail),
    positions: placed(record.places),
    isUnread: !!(record.isUnread || record.unread),
    symmetric: record.symmetric
  });
  const doc = {
    ...old,
    whatIfs: whatIfs.map((whatIf) => namedWhatIf(network, whatIf)),
    unread: ['text', 'options'].includes(record.unread) ? record.unread : old.unread,
    ...(record.question && partFor('question', record.question))
  };
  const isSound =
    isDocument(doc) &&
    !fields.faults.length &&
    [from, to].every((end) => end === 0 || network.labels[end] !== undefined) &&
    [name, revision].every(isString) &&
    new Date(savedAt).getTime() === savedAt;
  if (!isSound) throw new RangeError();
  return savedNetworkOf(doc, { name, isNamed: !!record.isNamed, savedAt, revision });
}

/** A file that was cut short still has a whole network on each line before the cut. */
function recordsIn(text: string, file: string): unknown[] {
  try {
    const { version, networks } = JSON.parse(text);
    if (version <= VERSION && Array.isArray(networks)) return networks;
  } catch {
    if ([1, VERSION].some((version) => text.startsWith(headOf(version))))
      return text.split('\n').slice(1).flatMap(recordOnLine);
  }
  throw new InputError(libraryMessage.badBackup(file));
}

function recordOnLine(line: string): unknown[] {
  try {
    return line.startsWith('{') ? [JSON.parse(line.trim().replace(/,$/, ''))] : [];
  } catch {
    return [{ name: line.match(/^\{"name":"([^"]*)"/)?.[1] }];
  }
}

/** The file's sound networks, each with a new id, and the names or else the numbers of those that are damaged. */
export async function readBackup(
  file: File
): Promise<{ networks: SavedNetwork[]; damaged: (string | number)[] }> {
  if (!(await isBackup(file))) throw new InputError(libraryMessage.notBackup(file.name));
  const [networks, damaged]: [SavedNetwork[], (string | number)[]] = [[], []];
  for (const [index, record] of recordsIn(await file.text(), file.name).entries()) {
    try {
      networks.push(savedNetworkIn(record));
    } catch {
      const name = (record as { name?: unknown } | null)?.name;
      damaged.push(isString(name) ? name : index + 1);
    }
  }
  return { networks, damaged };
}
