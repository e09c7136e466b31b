import {
  rowOf,
  someCapacities,
  type Detail,
  type Network,
  type Problem,
  type Rule
} from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import type { ReadOptions } from '$lib/read/reading';
import { csvLines } from '$lib/write/csv';

/** Everything that the user has made. It is never changed in place, so undo can keep old ones. */
export interface NetworkDocument extends Problem {
  rule: Rule;
  /** What the paste box holds. It may be newer than the network, if it could not be read. */
  text: string;
  options: ReadOptions;
  /** How the input was read. */
  notes: string[];
  /** The detail that was chosen for the replay, if one was. */
  detail?: Detail;
  /** The drawing, once a drag or an edit has fixed it. */
  positions?: Placement;
  /** Whether an edit changes both directions. */
  symmetric: boolean;
}

const LARGEST_AS_TEXT = 30;

/** The network as the paste box shows it; nothing, if it is too large to be of use there. */
export function textOf(network: Network): string {
  if (network.size > LARGEST_AS_TEXT) return '';
  if (network.unit || network.unrated || network.labels.some((label, i) => label !== `${i + 1}`))
    return [...csvLines(network)].join('');
  const width = Math.max(1, ...someCapacities(network).map((entry) => `${entry}`.length));
  const rows = network.labels.map((_, row) =>
    [...rowOf(network, row)].map((entry) => `${entry}`.padStart(width))
  );
  return rows.map((cells) => cells.join(' ')).join('\n');
}

export const documentOf = (
  problem: Problem & Partial<Pick<NetworkDocument, 'rule' | 'detail' | 'positions'>>
): NetworkDocument => ({
  network: problem.network,
  from: problem.from,
  to: problem.to,
  rule: problem.rule ?? 'paper',
  text: textOf(problem.network),
  options: {},
  notes: [],
  detail: problem.detail,
  positions: problem.positions,
  symmetric: false
});

/** The same two ends by name in another network, or else its first and last vertex. */
export function endsIn(network: Network, before: Problem): { from: number; to: number } {
  const [from, to] = [before.from, before.to].map((end) =>
    network.labels.indexOf(before.network.labels[end])
  );
  return from >= 0 && to >= 0 ? { from, to } : { from: 0, to: network.size - 1 };
}
