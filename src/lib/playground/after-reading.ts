import { isMostlyTwoWay } from '$lib/network/likeness';
import type { Network } from '$lib/network/network';
import type { Placement } from '$lib/network/placement';
import { carriedTrials } from '$lib/network/what-if';
import { carriedDrawing } from './carry-drawing';
import { endsIn, type NetworkDocument } from './document';

export interface Arrival {
  network: Network;
  /** The old network's drawing, as it stands. */
  drawn?: Placement;
  isFile: boolean;
  /** Whether it comes from a new file or a text written anew, and not from a change to the old. */
  isReplaced: boolean;
  /** Whether the input brought coordinates other than those that it had. */
  isRedrawn: boolean;
  /** Whether it is being typed line by line from its first arc. */
  isBeingTyped: boolean;
}

/** A document with a newly read network, and as much of the old question and drawing as still fits. */
export function afterReading(before: NetworkDocument, arrival: Arrival): NetworkDocument {
  const { network, drawn, isFile, isReplaced, isRedrawn, isBeingTyped } = arrival;
  const carried = drawn && carriedDrawing(before.network, drawn, network, isReplaced);
  // A file is drawn afresh, and so is a network that is still being typed, unless the user has arranged it.
  const isFresh = isRedrawn || ((isFile || isBeingTyped) && !before.positions);
  return {
    ...before,
    ...(isFile && isReplaced && !carried
      ? { from: 0, to: network.size - 1 }
      : endsIn(network, before)),
    network,
    positions: isFresh ? undefined : carried,
    symmetric: isMostlyTwoWay(network),
    ...(isReplaced
      ? { detail: undefined, trials: undefined, need: undefined }
      : { trials: carriedTrials(before.trials ?? [], before.network, network) })
  };
}

const ON_PLACES =
  /^Drawn by|^Of two places|places? that no arc joins|map looks tangled|far off the map|drawn without it/;

export const afterPlacing = (
  doc: NetworkDocument,
  positions: Placement,
  notes: string[]
): NetworkDocument => ({
  ...doc,
  network: { ...doc.network, positions },
  positions: undefined,
  notes: [...doc.notes.filter((note) => !ON_PLACES.test(note)), ...notes],
  isOwn: true
});
