// All of “My networks” as one file.

import { LinkFields } from '$lib/links/link-fields';
import { measureFields, withMeasures } from '$lib/links/link-measures';
import { positionFields, positionsIn } from '$lib/links/link-positions';
import { whatIfFields, whatIfIn } from '$lib/links/link-what-ifs';
import { quoted } from '$lib/messages/format';
import { arcRunsOf, fromArcRuns } from '$lib/network/arc-runs';
import { InputError } from '$lib/network/input-error';
import { DETAILS } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { isDocument, partFor, problemOf } from '../document/document';
import { fromVersion3 } from './migrations';
import { savedNetworkOf, type SavedNetwork } from './saved-network';

const FORMAT = 'widest-route networks';
const VERSION = 1;
const HEAD = `{"format":"${FORMAT}","version":${VERSION},"networks":[\n`;

export const isBackup = async (file: Blob): Promise<boolean> =>
  /^\s*\{\s*"format":\s*"widest-route networks"/.test(
    await file
      .slice(0, 80)
      .text()
      .catch(() => '')
  );

/** `question` says in full what `from`, `to` and `fields` say as far as the network has a place for it. */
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

/** The works are asked for one at a time, so that they are never all in memory. */
export async function backupOf(
  works: AsyncIterable<SavedNetwork> | Iterable<SavedNetwork>
): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const work of works)
    parts.push(new Blob([parts.length ? ',\n' : '', JSON.stringify(recordOf(work))]));
  return new Blob([HEAD, ...parts, '\n]}\n'], { type: 'application/json' });
}

const isText = (value: unknown): value is string => typeof value === 'string';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is whatever the file held
function savedNetworkIn(record: any): SavedNetwork {
  const { name, savedAt, revision, from, to, text, options, notes, title } = record;
  const fields = new LinkFields(record.fields);
  const plain = withMeasures(fromArcRuns(record.arcs), fields);
  const placed = (places?: string): Placement | undefined =>
    plain.size ? positionsIn(new LinkFields(places ?? ''), plain.size) : { points: [] };
  const network = record.coordinates ? { ...plain, positions: placed(record.coordinates) } : plain;
  const old = fromVersion3({
    ...{ network, from, to, text, options, notes, title },
    ...whatIfIn(fields, network),
    rule: record.rule === 'simple' ? 'simple' : 'paper',
    detail: DETAILS.find((detail) => detail === record.detail),
    positions: placed(record.places),
    isUnread: record.isUnread,
    symmetric: record.symmetric
  });
  const doc = {
    ...old,
    ...(record.question && partFor('question', record.question)),
    ...(['text', 'options'].includes(record.unread) && { unread: record.unread })
  };
  const isSound =
    isDocument(doc) &&
    !fields.faults.length &&
    [from, to].every((end) => end === 0 || network.labels[end] !== undefined) &&
    [name, revision].every(isText) &&
    new Date(savedAt).getTime() === savedAt;
  if (!isSound) throw new RangeError();
  return savedNetworkOf(doc, { name, isNamed: !!record.isNamed, savedAt, revision });
}

/** A file that was cut short still has a whole network on each line before the cut. */
function recordsIn(text: string): unknown[] {
  try {
    const { version, networks } = JSON.parse(text);
    if (version <= VERSION && Array.isArray(networks)) return networks;
  } catch {
    if (text.startsWith(HEAD.trim())) return text.split('\n').slice(1).flatMap(recordOnLine);
  }
  throw new InputError('it is damaged, or was made by a newer version of Widest Route');
}

function recordOnLine(line: string): unknown[] {
  try {
    return line.startsWith('{') ? [JSON.parse(line.trim().replace(/,$/, ''))] : [];
  } catch {
    return [{ name: line.match(/^\{"name":"([^"]*)"/)?.[1] }];
  }
}

/** The file's sound works, each with a new id, and the names of those that are damaged. */
export async function readBackup(
  file: Blob
): Promise<{ works: SavedNetwork[]; damaged: string[] }> {
  if (!(await isBackup(file))) throw new InputError('it was not saved from My networks');
  const [works, damaged]: [SavedNetwork[], string[]] = [[], []];
  for (const [index, record] of recordsIn(await file.text()).entries()) {
    try {
      works.push(savedNetworkIn(record));
    } catch {
      const name = (record as { name?: unknown } | null)?.name;
      damaged.push(isText(name) ? quoted(name) : `number ${index + 1}`);
    }
  }
  return { works, damaged };
}
