import { capacityOf, type Arc, type Network } from '$lib/network/network';
import { exact, routeText } from '$lib/network/wording';
import type { Diagnosis } from './mistakes';

/** A task reads the one field that its `input` names. */
export interface Answer {
  arcs?: Arc[];
  routes?: number[][];
  vertices?: number[];
  number?: number;
}

/** One thing that the learner works out before the replay shows it. */
export interface Task {
  kind:
    | 'first-estimate'
    | 'threshold'
    | 'branch'
    | 'tree'
    | 'reached'
    | 'candidates'
    | 'next-estimate'
    | 'routes'
    | 'capacity';
  input: 'arc' | 'arcs' | 'routes' | 'vertices' | 'number';
  /** The cursor on show while it is asked, and the one that shows its answer. */
  askedAt: number;
  shownAt: number;
  /** The row that every picked arc lies in, if there is just one. */
  row?: number;
  /** The label of an empty answer, where one can be right. */
  none?: string;
  prompt: string;
  hint: string;
  explanation: string;
  solution: Answer;
  /** Gives nothing for a right answer. */
  mark: (answer: Answer) => Diagnosis | undefined;
}

export const same = (a: readonly number[], b: readonly number[]): boolean => a.join() === b.join();

export const holds = (list: readonly number[][], item: readonly number[]): boolean =>
  list.some((other) => same(other, item));

/** `2 → 4 (23)`. */
export const entryText = (network: Network, arc: Arc): string =>
  `${routeText(network, arc)} (${capacityOf(network, ...arc) ? exact(capacityOf(network, ...arc)) : 'no arc'})`;

/** The first fault that `check` finds. */
export const firstFault = <T>(
  items: readonly T[],
  check: (item: T) => Diagnosis | undefined
): Diagnosis | undefined => items.map(check).find(Boolean);
