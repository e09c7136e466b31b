// What the reader assumed matters only where the other reading would give another answer.

import type { Message } from '../messages/message.js';
import { madeTwoWay, rated } from '../network/edits.js';
import { faultOf } from '../network/input-error.js';
import { entriesOf, type Network } from '../network/network.js';
import { exact, measuredExactly } from '../network/number-style.js';
import { unratedNames } from '../network/wording.js';
import type { Doubt, ReadOptions } from '../read/context.js';
import { ifReadOtherwise, switchReading, type Outcome } from './messages.js';

/** A doubt that bears on the answer, with its sentence and the label of its switch. */
export interface RaisedDoubt extends Doubt {
  sentence: Message;
  label: Message;
}

/**
 * The reader's doubts, and the one that the network itself holds, since its arcs with no capacity travel in
 * links. A capacity is finite, so “no limit” is a round number above all the others, and above `tried`.
 */
export function doubtsOn(network: Network, recorded: Doubt[], tried = 0): Doubt[] {
  // Direction is the likeliest to be wrong, so it comes first.
  const isOfDirection = ({ other }: Doubt): number =>
    Number(!!(other.undirected ?? other.unmarked));
  const doubts = recorded.toSorted((a, b) => isOfDirection(b) - isOfDirection(a));
  if (!network.unrated) return doubts;
  const widest = entriesOf(network).reduce((most, entry) => Math.max(most, entry), tried || 1);
  const missing = `${Math.min(Number(`1e${Math.floor(Math.log10(widest)) + 1}`), Number.MAX_VALUE)}`;
  return [...doubts, { about: 'missing', other: { missing }, present: { missing: '0' } }];
}

/** The network by the other reading; nothing if the input cannot be read so. Two kinds need no second reading. */
export async function readOtherwise(
  network: Network,
  { other }: Doubt,
  readWith: (options: ReadOptions) => Promise<Network>
): Promise<Network | undefined> {
  if (other.undirected) return madeTwoWay(network);
  if (other.missing) return rated(network, Number(other.missing));
  return readWith(other).catch((error) => void faultOf(error));
}

export function raised(doubt: Doubt, network: Network, outcome: Outcome): RaisedDoubt {
  const { about, other, present } = doubt;
  const values = {
    taken: present.capacity ?? '',
    other: other.missing
      ? measuredExactly(network, Number(other.missing))
      : `${Object.values(other)}`,
    arcs: about === 'missing' ? unratedNames(network) : []
  };
  return {
    ...doubt,
    sentence: ifReadOtherwise[about]({ ...values, outcome }),
    label: switchReading[about](values)
  };
}

interface Answer {
  network: Network;
  capacity: number;
}

/** Raises a doubt if the two readings answer differently. */
export function raisedIfDifferent(doubt: Doubt, present: Answer, other: Answer): RaisedDoubt[] {
  const { network, capacity } = other;
  if (capacity === present.capacity && (!capacity || network.unit === present.network.unit))
    return [];
  const isUnlimited = `${capacity}` === doubt.other.missing;
  // The number is written as the answer beside it is.
  const answer = [exact(capacity, present.network), network.unit].join('\u00a0').trim();
  const outcome = !capacity ? 'noRoute' : isUnlimited ? 'unlimited' : { answer };
  return [raised(doubt, present.network, outcome)];
}
