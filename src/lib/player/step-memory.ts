import type { Snapshot } from '@sveltejs/kit';

interface Remembered {
  readonly name: string;
  cursor: number;
}

const onPage = new Set<Remembered>();

/** Returns the function that forgets the replay again. */
export function remember(replay: Remembered): () => void {
  onPage.add(replay);
  return () => onPage.delete(replay);
}

/** A page that exports this as its `snapshot` comes back, after Back or a reload, at the steps that were left. */
export const replaySteps: Snapshot<Record<string, number>> = {
  capture: () => Object.fromEntries([...onPage].map(({ name, cursor }) => [name, cursor])),
  restore(steps) {
    for (const replay of onPage) replay.cursor = steps[replay.name] ?? replay.cursor;
  }
};
