// What the reader assumed matters only where the other reading would give another answer.

import type { Message } from '../messages/message.js';
import { unitText } from '../messages/units.js';
import { madeTwoWay, rated } from '../network/edits.js';
import { faultOf } from '../network/input-error.js';
import { entriesOf, type Network } from '../network/network.js';
import { exact, measuredExactly } from '../network/number-style.js';
import { unratedNames } from '../network/wording.js';
import type { Doubt, ReadOptions } from '../read/context.js';
import { ifReadOtherwise, switchReading, type Outcome } from './messages.js';

type Trial = Omit<Doubt, 'about'> & { about: keyof typeof ifReadOtherwise };

/** A doubt that bears on the answer, with its sentence and the label of its switch. */
export type RaisedDoubt = Trial & { sentence: Message; label: Message };

export interface Reading {
  network: Network;
  doubts: Doubt[];
  /** Reads the input again with some options changed. */
  readWith: (options: ReadOptions) => Promise<Network>;
  /** The greatest capacity that is being tried on an arc. */
  tried?: number;
}

/**
 * The reader's doubts, and the one that the network itself holds, since its arcs with no capacity travel in
 * links. A capacity is finite, so “no limit” is a round number above all the others.
 */
function trialsOf({ network, doubts, tried }: Reading): Trial[] {
  // Direction is the likeliest to be wrong, so it comes first.
  const isOfDirection = ({ other }: Doubt): number =>
    Number(!!(other.undirected ?? other.unmarked));
  const trials: Trial[] = doubts.toSorted((a, b) => isOfDirection(b) - isOfDirection(a));
  if (!network.unrated) return trials;
  const widest = entriesOf(network).reduce((most, entry) => Math.max(most, entry), tried || 1);
  const missing = `${Math.min(Number(`1e${Math.floor(Math.log10(widest)) + 1}`), Number.MAX_VALUE)}`;
  trials.push({ about: 'missing', other: { missing }, present: { missing: '0' } });
  // A list of roads often has both: each road once, and a blank where there is no sign.
  const { other, present } = trials[0];
  if (other.undirected)
    trials.push({ about: 'oneWayAndMissing', other: { ...other, missing }, present });
  return trials;
}

/** Nothing if the input cannot be read so. Two options need no second reading. */
async function readOtherwise(
  { network, readWith }: Reading,
  other: ReadOptions
): Promise<Network | undefined> {
  if (!other.undirected && !other.missing)
    return readWith(other).catch((error) => void faultOf(error));
  const turned = other.undirected ? madeTwoWay(network) : network;
  return other.missing ? rated(turned, Number(other.missing)) : turned;
}

/** Tries each other reading in turn, so that only one is held. `outcomeOf` gives nothing if the answer stays. */
export async function* raisedDoubts(
  reading: Reading,
  outcomeOf: (network: Network, options: ReadOptions) => Outcome | undefined
): AsyncGenerator<RaisedDoubt> {
  const { network } = reading;
  let isAnyRaised = false;
  for (const trial of trialsOf(reading)) {
    const { about, other, present } = trial;
    if (about === 'oneWayAndMissing' && isAnyRaised) return;
    const read = await readOtherwise(reading, other);
    const outcome = read && outcomeOf(read, other);
    if (!outcome) continue;
    const values = {
      taken: present.capacity ?? '',
      other: other.missing
        ? measuredExactly(network, Number(other.missing))
        : `${Object.values(other)}`,
      arcs: other.missing ? unratedNames(network) : []
    };
    isAnyRaised = true;
    yield {
      ...trial,
      sentence: ifReadOtherwise[about]({ ...values, outcome }),
      label: switchReading[about](values)
    };
  }
}

interface Answer {
  network: Network;
  capacity: number;
}

/** The other reading's answer to one question, unless it is the present one. */
export function otherAnswer(
  present: Answer,
  other: Answer,
  { missing }: ReadOptions
): Outcome | undefined {
  const [{ unit }, capacity] = [other.network, other.capacity];
  if (capacity === present.capacity && (!capacity || unit === present.network.unit))
    return undefined;
  if (!capacity || `${capacity}` === missing) return capacity ? 'unlimited' : 'noRoute';
  // The number is written as the answer beside it is.
  return { answer: [exact(capacity, present.network), unitText(unit)].join('\u00a0').trim() };
}
