/** Each mistake that marking can name: what to revisit, and in which lesson. */
export const mistakes = {
  'larger-maximum': ['The first estimate is the smaller of the two maxima', 'the-method'],
  'row-for-column': ['Rows hold the arcs that leave, columns those that enter', 'the-problem'],
  'not-a-maximum': ['Where the first estimate comes from', 'the-method'],
  'strict-threshold': ['An arc equal to the estimate is wide enough', 'thresholds'],
  'too-narrow': ['Only arcs of at least the estimate may be used', 'thresholds'],
  'missed-arc': ['Every arc that is wide enough counts', 'thresholds'],
  'wrong-row': ['Which rows are read at each step', 'example-1'],
  cycle: ['A route never returns to one of its own vertices', 'example-1'],
  'wrong-ending': ['When a branch stops', 'the-method'],
  'missed-route': ['Follow every fork', 'example-2'],
  'inside-reached': ['A candidate must lead out of the reached set', 'example-2'],
  'whole-matrix': ['The next estimate is not the next value of the matrix', 'next-estimate'],
  'not-widest': ['Take the widest way out', 'the-method'],
  'added-capacities': ['Capacities along a route do not add up', 'the-problem'],
  'not-weakest': ['A route is as wide as its weakest arc', 'the-problem']
} as const;

export type Mistake = keyof typeof mistakes;

export interface Diagnosis {
  mistake: Mistake;
  message: string;
}

export const diagnose = (mistake: Mistake, message: string): Diagnosis => ({ mistake, message });
