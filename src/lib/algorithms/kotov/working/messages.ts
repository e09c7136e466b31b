// The words beside the working's formulas. They hold no symbols, so that every form of output can set them as text.
import { counted, grouped } from '$lib/messages/format';
import { defineMessages } from '$lib/messages/message';
import { provided, type Proviso } from '$lib/messages/terms';

type Given = { condition?: string; proviso: Proviso };

const given = ({ condition, proviso }: Given): string =>
  (condition ? `, with ${condition}` : '') + provided(proviso);

export const words = defineMessages('kotovWorking', {
  iteration: (v: { t: number }) => `Iteration ${v.t}`,
  answer: () => 'Answer',

  firstEstimate: (v: { start: string; target: string }) =>
    `First estimate, from row ${v.start} and column ${v.target}:`,
  improvedEstimate: () => 'Improved estimate:',
  nextValue: () => 'Next value of the matrix:',
  thresholdSet: () => 'Threshold set:',
  branch: () => 'Branch:',
  shortened: () => 'The tree is too large, so each vertex is entered only once.',
  moreBranches: (v: { count: number }) =>
    `… and ${counted(v.count, 'more branch', 'more branches')}`,
  target: () => 'target',
  'dead-end': () => 'dead end',
  cycle: () => 'cycle',
  seen: () => 'seen before',
  reachedSet: () => 'Reached set:',
  wayOut: (v: { row: string }) => `Way out of row ${v.row}:`,
  none: () => 'none',

  optimalRoute: () => 'Optimal route:',
  moreRoutes: (v: { count: number; hasMore: boolean }) =>
    v.hasMore
      ? `… and over ${grouped(v.count)} more optimal routes`
      : `… and ${counted(v.count, 'more optimal route')}`,
  capacity: (v: Given) => `Greatest capacity${given(v)}:`,
  noWayOut: (v: Given) => `No arc leaves the reached set, so there is no route${given(v)}.`,
  noArcAtEnd: (v: Given & { isStart: boolean }) =>
    `No arc ${v.isStart ? 'leaves the start' : 'enters the target'}, so there is no route${given(v)}.`,

  check: () => 'Optimality check',
  noneWider: (v: { answer: string }) =>
    `No entry of the matrix is larger than ${v.answer}, so no route can carry more.`,
  nextUp: (v: { answer: string }) =>
    `A better route would carry at least the nearest entry above ${v.answer}:`,
  outOfReach: (v: { target: string; answer: string }) =>
    `The target, ${v.target}, is not in this set, so no route carries more than ${v.answer}.`
});
