import type { Arc } from '$lib/network/network';
import type { Path } from './moves';

interface Description {
  /** It goes on from “Did you”. */
  did: string;
  rule: string;
  lesson: string;
  /** Whether the wrong move shows it by itself. Any other cause is a guess, and is put as a question. */
  isEvident?: boolean;
}

export const lessons = {
  bridges: 'the-problem#the-weakest-bridge-decides',
  matrix: 'the-problem#one-way-bridges',
  threshold: 'thresholds#two-sets',
  first: 'the-method#where-to-start',
  growing: 'the-method#growing-routes',
  improving: 'the-method#improving-the-estimate',
  fork: 'example-2#iteration-2',
  trap: 'example-2#the-trap',
  simple: 'next-estimate'
};

const descriptions = {
  'larger-maximum': {
    did: 'take the larger of the two maxima, or just one of them',
    rule: 'The smaller maximum is the first estimate',
    lesson: lessons.first
  },
  'matrix-maximum': {
    did: 'take the largest entry of the whole matrix',
    rule: 'Only the start’s row and the target’s column count',
    lesson: lessons.first
  },
  'not-a-maximum': {
    did: 'overlook a larger entry',
    rule: 'Where the first estimate comes from',
    lesson: lessons.first,
    isEvident: true
  },
  'row-for-column': {
    did: 'read an arc backwards, or a row for a column',
    rule: 'An arc runs one way, from its row to its column',
    lesson: lessons.matrix
  },
  'strict-threshold': {
    did: 'read “at least” as “more than”',
    rule: 'An arc equal to the estimate is wide enough',
    lesson: lessons.threshold
  },
  'one-of-tied': {
    did: 'give only one of several tied arcs',
    rule: 'Tied arcs all come in together',
    lesson: lessons.threshold
  },
  'reachable-only': {
    did: 'admit only the arcs that can be reached',
    rule: 'A wide arc is admitted wherever it lies',
    lesson: lessons.threshold
  },
  'equal-only': {
    did: 'admit only what equals the estimate',
    rule: 'Wider arcs carry the load too',
    lesson: lessons.threshold
  },
  'missed-arc': {
    did: 'overlook an arc',
    rule: 'Every arc that is wide enough counts',
    lesson: lessons.threshold,
    isEvident: true
  },
  'too-narrow': {
    did: 'use an arc below the estimate',
    rule: 'Only arcs of at least the estimate may be used',
    lesson: lessons.threshold,
    isEvident: true
  },
  'wrong-row': {
    did: 'read a row that has not been reached',
    rule: 'Only the rows of reached vertices are read',
    lesson: lessons.growing,
    isEvident: true
  },
  cycle: {
    did: 'close a cycle',
    rule: 'A branch never returns to its own vertices',
    lesson: lessons.growing,
    isEvident: true
  },
  'past-target': {
    did: 'go on past the target',
    rule: 'A branch stops at the target',
    lesson: lessons.growing,
    isEvident: true
  },
  'stops-early': {
    did: 'end a branch too soon',
    rule: 'A branch goes on while it can',
    lesson: lessons.growing,
    isEvident: true
  },
  'missed-route': {
    did: 'stop before every branch was followed',
    rule: 'Follow every fork, even after one branch arrives',
    lesson: lessons.fork,
    isEvident: true
  },
  'seen-elsewhere': {
    did: 'avoid a vertex that another branch holds',
    rule: 'Two branches may share a vertex',
    lesson: lessons.fork
  },
  'inside-reached': {
    did: 'count a column inside the fence',
    rule: 'A candidate must cross the fence',
    lesson: lessons.trap,
    isEvident: true
  },
  'whole-matrix': {
    did: 'take the next value down in the whole matrix',
    rule: 'The estimate skips what is no way out',
    lesson: lessons.simple
  },
  'missed-row': {
    did: 'leave out a row',
    rule: 'Every reached row is read, not just a branch’s last',
    lesson: lessons.improving,
    isEvident: true
  },
  'not-widest': {
    did: 'take a narrower way out',
    rule: 'The widest way out sets the estimate',
    lesson: lessons.improving,
    isEvident: true
  },
  'added-capacities': {
    did: 'add the capacities up',
    rule: 'The same truck crosses every bridge',
    lesson: lessons.bridges
  },
  'not-weakest': {
    did: 'take another arc than the weakest',
    rule: 'A route is as wide as its weakest arc',
    lesson: lessons.bridges,
    isEvident: true
  }
} satisfies Record<string, Description>;

export type Mistake = keyof typeof descriptions;
export const mistakes: Record<Mistake, Description> = descriptions;

/** Where a diagnosis points in the picture. */
export interface Place {
  /** What the words stand on: the arc that was picked, or the vertex to look at. */
  on: Arc | number;
  words: string;
  /** The row or the column to read. */
  row?: number;
  column?: number;
  /** The branch to go on from. */
  branch?: Path;
}

export interface Diagnosis {
  /** The mistake, or the two that the move fits alike. */
  suspects: Mistake[];
  /** What is wrong with the move, whatever led to it. */
  fact: string;
  place: Place;
}

/** Takes the causes that fit, the most telling first; one that does not fit is passed as false. */
export function diagnose(fact: string, place: Place, ...causes: (Mistake | false)[]): Diagnosis {
  return { suspects: causes.filter((cause) => cause !== false).slice(0, 2), fact, place };
}

/** What follows the fact: the rule, if the cause is evident, and otherwise a question for each suspect. */
export function causesOf({
  suspects
}: Pick<Diagnosis, 'suspects'>): { text: string; lesson: string }[] {
  return suspects.map((suspect, at) => {
    const { did, rule, lesson, isEvident } = mistakes[suspect];
    const question = `${at ? 'Or did' : 'Did'} you ${did}?`;
    return { text: isEvident && suspects.length === 1 ? `${rule}.` : question, lesson };
  });
}

export const messageOf = (diagnosis: Diagnosis): string =>
  [diagnosis.fact, ...causesOf(diagnosis).map(({ text }) => text)].join(' ');
