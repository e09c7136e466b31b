// The words beside the working's formulas. They hold no symbols, so that every form of output can set them as text.
import { counted, grouped } from '$lib/messages/format';
import { defineMessages, msg } from '$lib/messages/message';
import { provided, type Proviso } from '$lib/messages/terms';

type Given = { condition?: string; proviso: Proviso };

const given = ({ condition, proviso }: Given): string =>
  (condition ? msg`, with ${condition}` : '') + provided(proviso);

export const words = defineMessages('kotovWorking', {
  iteration: (v: { t: number }) => msg`Iteration ${v.t}`,
  answer: () => msg`Answer`,

  firstEstimate: (v: { start: string; target: string }) =>
    msg`First estimate, from row ${v.start} and column ${v.target}:`,
  improvedEstimate: () => msg`Improved estimate:`,
  nextValue: () => msg`Next value of the matrix:`,
  thresholdSet: () => msg`Threshold set:`,
  branch: () => msg`Branch:`,
  shortened: () => msg`The tree is too large, so each vertex is entered only once.`,
  moreBranches: (v: { count: number }) =>
    msg`… and ${counted(v.count, 'more branch', 'more branches')}`,
  target: () => msg`target`,
  'dead-end': () => msg`dead end`,
  cycle: () => msg`cycle`,
  seen: () => msg`seen before`,
  reachedSet: () => msg`Reached set:`,
  wayOut: (v: { row: string }) => msg`Way out of row ${v.row}:`,
  none: () => msg`none`,

  optimalRoute: () => msg`Optimal route:`,
  moreRoutes: (v: { count: number; hasMore: boolean }) =>
    v.hasMore
      ? msg`… and over ${grouped(v.count)} more optimal routes`
      : msg`… and ${counted(v.count, 'more optimal route')}`,
  capacity: (v: Given) => msg`Greatest capacity${given(v)}:`,
  noWayOut: (v: Given) => msg`No arc leaves the reached set, so there is no route${given(v)}.`,
  noArcAtEnd: (v: Given & { isStart: boolean }) =>
    msg`No arc ${v.isStart ? 'leaves the start' : 'enters the target'}, so there is no route${given(v)}.`,

  check: () => msg`Optimality check`,
  noneWider: (v: { answer: string }) =>
    msg`No entry of the matrix is larger than ${v.answer}, so no route can carry more.`,
  nextUp: (v: { answer: string }) =>
    msg`A better route would carry at least the nearest entry above ${v.answer}:`,
  outOfReach: (v: { target: string; answer: string }) =>
    msg`The target, ${v.target}, is not in this set, so no route carries more than ${v.answer}.`
});
