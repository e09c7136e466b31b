import type { Snapshot } from '@sveltejs/kit';

interface Remembered {
  element: Element;
  cursor: () => number;
  goTo: (cursor: number) => void;
}

/** With the step that each opened at. */
const onPage = new Map<Remembered, number>();

/** Which block of its lesson holds a replay. Unlike its name, that is the same in every language. */
const placeOf = ({ element }: Remembered): number =>
  [...document.querySelectorAll('article > *')].findIndex((block) => block.contains(element));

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
        .map(([replay]) => [placeOf(replay), replay.cursor()])
    ),
  restore(steps) {
    for (const replay of onPage.keys())
      if (placeOf(replay) in steps) replay.goTo(steps[placeOf(replay)]);
  }
};
