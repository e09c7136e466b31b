import type { Run } from '$lib/algorithms/kotov/run';
import type { Attempt } from '$lib/marking/attempt.svelte';
import type { ViewName } from '$lib/views/view';
import { createContext } from 'svelte';

/** What stands under a paragraph: a question, or only a way to go on. */
export interface Move {
  element: HTMLElement;
  attempt?: Attempt;
}

/** A paragraph of a walk-through, with the step that it brings. */
export interface Passage {
  element: HTMLElement;
  cursor: number;
  /** The view to show where there is room for only one. */
  view: ViewName;
  move?: Move;
}

/** What the phrases and questions of a walk-through know of its replay. */
export interface Guide {
  readonly run: Run;
  readonly step: number;
  find: (cue: string) => number;
  add: (passage: Passage) => void;
  ask: (cursor: number, move: Move) => void;
  show: (cursor: number) => void;
}

export const [getGuide, setGuide] = createContext<Guide>();
