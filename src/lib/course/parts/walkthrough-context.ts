import { createContext } from 'svelte';
import type { Passage } from './reading';

/** What the phrases of a walk-through know of its replay. */
export interface Guide {
  readonly step: number;
  find: (cue: string) => number;
  add: (passage: Passage) => void;
  show: (cursor: number) => void;
}

export const [getGuide, setGuide] = createContext<Guide>();
