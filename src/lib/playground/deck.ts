import type { Run } from '$lib/algorithms/kotov/run';
import type { Comparison } from '$lib/timeline/comparison';
import { comparisonViews } from '$lib/views/comparison/comparison-views.svelte';
import { viewsFor } from '$lib/views/standard-views.svelte';
import type { View } from '$lib/views/view';
import type { Deck } from '$lib/write/pictures/deck';

export const viewsOf = (timeline: Run | Comparison): View[] =>
  'problem' in timeline ? viewsFor(timeline.network) : (comparisonViews(timeline) as View[]);

/** The slides of a replay or a comparison, or of a range of its steps. Nothing until it is laid out. */
export function deckOf(
  timeline: Run | Comparison | undefined,
  setting: Pick<Deck, 'placement' | 'condition'>,
  range: Partial<Pick<Deck, 'first' | 'last'>> = {}
): Deck | undefined {
  if (!timeline || !setting.placement) return undefined;
  const [first, last] = [range.first ?? 0, range.last ?? Infinity].map((step) =>
    Math.min(step, timeline.length)
  );
  return { timeline, views: viewsOf(timeline), ...setting, first, last };
}
