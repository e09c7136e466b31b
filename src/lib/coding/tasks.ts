// The five functions that a learner writes. Links and stored code hold their ids.
import type { Language } from '$lib/runtime/call';
import { joined, listingOf } from '$lib/runtime/listings';

export const TASKS = ['first-estimate', 'reached-set', 'way-out', 'widest', 'route'] as const;
export type Task = (typeof TASKS)[number];

export type Parameter = 'start' | 'target' | 'p' | 'reached';

interface Signature {
  /** In Python. JavaScript has it in camel case. */
  name: string;
  /** Those after the matrix. */
  parameters: Parameter[];
  gives: 'capacity' | 'set' | 'route';
  /** The earlier tasks whose functions it may call. */
  needs: Task[];
}

export const signatures: Record<Task, Signature> = {
  'first-estimate': {
    name: 'first_estimate',
    parameters: ['start', 'target'],
    gives: 'capacity',
    needs: []
  },
  'reached-set': { name: 'reached_set', parameters: ['start', 'p'], gives: 'set', needs: [] },
  'way-out': { name: 'way_out', parameters: ['reached'], gives: 'capacity', needs: [] },
  widest: {
    name: 'widest',
    parameters: ['start', 'target'],
    gives: 'capacity',
    needs: ['first-estimate', 'reached-set', 'way-out']
  },
  route: {
    name: 'widest_route',
    parameters: ['start', 'target'],
    gives: 'route',
    needs: ['widest']
  }
};

/** A task in one language. */
export interface Assignment {
  task: Task;
  language: Language;
}

export function functionName({ task, language }: Assignment): string {
  const { name } = signatures[task];
  return language === 'python' ? name : name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
}

/** As in `widest(c, start, target)`. */
export const headingOf = (assignment: Assignment): string =>
  `${functionName(assignment)}(${['c', ...signatures[assignment.task].parameters].join(', ')})`;

export const modelAnswer = ({ task, language }: Assignment): string =>
  joined(
    [
      listingOf(task, language),
      ...signatures[task].needs.map((need) => modelAnswer({ task: need, language }))
    ],
    language
  );
