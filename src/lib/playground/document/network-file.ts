// A whole document as one file, and back. Its network is read by `read/graph-files/network-file.ts`.

import { ratingsOf } from '$lib/network/edits';
import { InputError } from '$lib/network/input-error';
import { isSameByNames } from '$lib/network/likeness';
import {
  countArcs,
  forEachInRow,
  hasMatrix,
  isTwoWay,
  rowOf,
  type Network
} from '$lib/network/network';
import { unratedLinks } from '$lib/network/wording';
import { withZones } from '$lib/network/zones';
import { NETWORK_FILE, placementIn } from '$lib/read/graph-files/network-file';
import { readError } from '$lib/read/messages';
import { readNetwork } from '$lib/read/read';
import { documentOf, hasOwnText, isDocument, partFor, type PartFor } from './document';

function* matrixLines(network: Network): Generator<string> {
  const ratingOf = ratingsOf(network);
  for (let row = 0; row < network.size; row++) {
    const entries = rowOf(network, row);
    const cells = network.unrated
      ? Array.from(entries, (_, column) => ratingOf([row, column]) ?? 'null')
      : entries;
    yield `${row ? ',' : ''}\n[${cells.join(',')}]`;
  }
}

function* arcLines(network: Network): Generator<string> {
  const names = network.labels.map((label) => JSON.stringify(label));
  let count = 0;
  const line = (tail: number, head: number, capacity: number | null, twoWay: boolean): string =>
    `${count++ ? ',' : ''}\n[${names[tail]},${names[head]},${capacity}${twoWay ? ',"two-way"' : ''}]`;
  for (let row = 0; row < network.size; row++) {
    let lines = '';
    forEachInRow(network, row, (tail, head, capacity) => {
      const twoWay = isTwoWay(network, [tail, head]);
      if (!twoWay || tail < head) lines += line(tail, head, capacity, twoWay);
    });
    yield lines;
  }
  for (const { arc, twoWay } of unratedLinks(network)) yield line(...arc, null, twoWay);
}

export function networkFile(doc: PartFor<'file'>): Blob {
  const { network, text, options, ...settings } = partFor('file', doc);
  const { size, labels, unit, zones, positions: coordinates } = network;
  const fields = Object.entries({
    ...NETWORK_FILE,
    ...settings,
    ...(hasOwnText(doc) && { text, options }),
    unit,
    vertices: labels,
    zones: zones?.map((zone) => labels[zone]),
    coordinates
  }).flatMap(([name, value]) =>
    value === undefined ? [] : `"${name}": ${JSON.stringify(value)},\n`
  );
  // As a list, a large matrix would be past the limit of what can be read.
  const isDense = hasMatrix(network) && 2 * countArcs(network) > size * size;
  const body = isDense
    ? ['"matrix": [', ...matrixLines(network)]
    : ['"arcs": [', ...arcLines(network)];
  return new Blob(['{\n', ...fields, ...body, '\n]}\n'], { type: 'application/json' });
}

/** The document of a network file, from its other fields. The network leaves the worker apart from it. */
export async function savedDocument(
  network: Network,
  settings: Record<string, unknown>
): Promise<Partial<PartFor<'file'>>> {
  const plain = documentOf({ network });
  const positions = placementIn(settings.positions, network.size, 'positions');
  const saved = partFor('file', { ...plain, ...settings, network, positions });
  if (!isDocument({ ...plain, ...saved })) throw new InputError(readError.fileSettings());
  // The command goes by the arcs, so a text that says otherwise must give way to them.
  const read = hasOwnText(saved)
    ? await readNetwork(saved.text, saved.options).catch(() => undefined)
    : undefined;
  const agrees = read && isSameByNames(withZones(read.network, []), withZones(network, []));
  return { ...saved, ...(!agrees && { text: plain.text, options: {} }), network: undefined };
}
