import type { WhatIf } from '$lib/links/link-trials';
import { isMostlyTwoWay } from '$lib/network/likeness';
import {
  fromMatrix,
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
export interface NetworkDocument extends Problem, WhatIf {
  /** Which of the user's networks this is a state of. */
  id: string;
  /** The name of its file or preset. */
  title?: string;
  /** A preset or a link is not the user's, and so is not stored, until they change it. */
  isOwn?: boolean;
  /** Whether the text was written anew, and the network is still the one from before. */
  isUnread?: boolean;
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
  /** Whether a new arc runs both ways, and a cell of the grid stands for its two-way pair. */
  symmetric: boolean;
}

const LARGEST_AS_TEXT = 30;

/** The network as the paste box shows it; nothing, if it is too large to be of use there. */
export function textOf(network: Network): string {
  if (network.size < 2 || network.size > LARGEST_AS_TEXT) return '';
  if (network.unit || network.unrated || network.labels.some((label, i) => label !== `${i + 1}`))
    return [...csvLines(network)].join('');
  const width = Math.max(1, ...someCapacities(network).map((entry) => `${entry}`.length));
  const rows = network.labels.map((_, row) =>
    [...rowOf(network, row)].map((entry) => `${entry}`.padStart(width))
  );
  return rows.map((cells) => cells.join(' ')).join('\n');
}

/** `randomUUID` would need HTTPS. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

type Opening = Problem & WhatIf & Partial<Pick<NetworkDocument, 'rule' | 'detail' | 'positions'>>;

export const documentOf = (problem: Opening): NetworkDocument => ({
  id: newId(),
  network: problem.network,
  from: problem.from,
  to: problem.to,
  rule: problem.rule ?? 'paper',
  text: textOf(problem.network),
  options: {},
  notes: [],
  detail: problem.detail,
  positions: problem.positions,
  trials: problem.trials,
  need: problem.need,
  symmetric: isMostlyTwoWay(problem.network)
});

export const blankDocument = (): NetworkDocument =>
  documentOf({ network: fromMatrix([]), from: 0, to: 0, positions: { points: [] } });

/** Whether the text is the user's, and says more than the network does. */
export const hasOwnText = ({ text, network }: NetworkDocument): boolean =>
  !!text && text !== textOf(network);

/** Unread text shorter than this is a false start. */
const FALSE_START = 12;

/** Whether a text written anew only mends one that could not be read, which then needs no place of its own. */
export function isRetyped({ text, isUnread }: NetworkDocument, anew: string): boolean {
  if (!isUnread) return false;
  const [lines, kept] = [text.split('\n'), new Set(anew.split('\n'))];
  return (
    text.length < FALSE_START || lines.filter((line) => kept.has(line)).length >= 0.7 * lines.length
  );
}

export const drawingOf = ({ positions, network }: NetworkDocument): Placement | undefined =>
  positions ?? network.positions;

/** Whether it has places other than the input's own, which Tidy would forget. */
export const isArranged = ({ positions, network }: NetworkDocument): boolean =>
  !!positions && positions !== network.positions;

/** The same two ends by name in another network, or else its first and last vertex. */
export function endsIn(network: Network, before: Problem): { from: number; to: number } {
  const [from, to] = [before.from, before.to].map((end) =>
    network.labels.indexOf(before.network.labels[end])
  );
  return from >= 0 && to >= 0 && before.network.size > 1
    ? { from, to }
    : { from: 0, to: network.size - 1 };
}
