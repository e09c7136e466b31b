import type { Snapshot } from '@sveltejs/kit';

interface Remembered {
  name: () => string;
  cursor: () => number;
  goTo: (cursor: number) => void;
}

/** With the step that each opened at. */
const onPage = new Map<Remembered, number>();

/** Returns the function that forgets the replay again. */
export function remember(replay: Remembered): () => void {
  onPage.set(replay, replay.cursor());
  return () => onPage.delete(replay);
}

/** A page that exports this as its `snapshot` comes back, after Back or a reload, at the steps that were left. */
export const replaySteps: Snapshot<Record<string, number>> = {
  capture: () =>
    Object.fromEntries(
      [...onPage]
        .filter(([{ cursor }, opening]) => cursor() !== opening)
        .map(([{ name, cursor }]) => [name(), cursor()])
    ),
  restore(steps) {
    for (const replay of onPage.keys())
      if (replay.name() in steps) replay.goTo(steps[replay.name()]);
  }
};
