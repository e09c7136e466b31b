import { bytesHeldBy } from '$lib/network/parcels';
import type { NetworkDocument } from './document';

const MOST_STEPS = 200;
const MOST_BYTES = 400 * 2 ** 20;
/** Keystrokes in one field that come this close together are undone as one. */
const BURST_MS = 1000;

export class History {
  past = $state.raw<NetworkDocument[]>([]);
  future = $state.raw<NetworkDocument[]>([]);
  #burst?: { field: string; at: number };

  record(before: NetworkDocument, field?: string, isFresh = false): void {
    const continues =
      !isFresh && field && field === this.#burst?.field && Date.now() - this.#burst.at < BURST_MS;
    this.#burst = field ? { field, at: Date.now() } : undefined;
    this.future = [];
    if (continues) return;
    const past = [before, ...this.past].slice(0, MOST_STEPS);
    while (bytesHeldBy(past.map(({ network }) => network)) > MOST_BYTES) past.pop();
    this.past = past;
  }

  clear(): void {
    [this.past, this.future, this.#burst] = [[], [], undefined];
  }

  undo(current: NetworkDocument): NetworkDocument | undefined {
    const [doc, ...rest] = this.past;
    if (doc) [this.past, this.future, this.#burst] = [rest, [current, ...this.future], undefined];
    return doc;
  }

  redo(current: NetworkDocument): NetworkDocument | undefined {
    const [doc, ...rest] = this.future;
    if (doc) [this.future, this.past, this.#burst] = [rest, [current, ...this.past], undefined];
    return doc;
  }
}
