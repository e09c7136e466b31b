import { createContext } from 'svelte';

/** What the phrases of a walk-through know of its replay. */
export interface Guide {
  readonly step: number;
  find: (cue: string) => number;
  show: (cursor: number, phrase: HTMLElement) => void;
}

export const [getGuide, setGuide] = createContext<Guide>();
