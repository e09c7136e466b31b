import { counted, grouped } from '$lib/messages/format';
import { defineMessages, msg, textOf, type Message } from '$lib/messages/message';

export const say = defineMessages('comparisonView', {
  read: (v: { reads: number; next?: number }) =>
    msg`has read ${grouped(v.reads)}${v.next === undefined ? '' : `; next step at ${grouped(v.next)}`}`,
  knowsNothing: () => msg`knows nothing yet`,
  knows: ({ low, high }: { low?: string; high?: string }) =>
    low && high
      ? msg`knows: between ${low} and ${high}`
      : low
        ? msg`knows: at least ${low}`
        : msg`knows: at most ${high!}`,
  knowsExactly: (v: { answer: string }) => msg`knows the answer: ${v.answer}`,
  knowsNoRoute: () => msg`knows the answer: no route`,

  bounds: () => msg`Bounds on the answer, not to scale`,
  axis: (v: { isLog: boolean }) => (v.isLog ? msg`entries (log)` : msg`entries`),
  knownAfter: (v: { name: Message; reads: number }) =>
    msg`${textOf(v.name)} knows the answer after ${counted(v.reads, 'entry', 'entries')}.`,
  answer: () => msg`the answer`,
  atMost: () => msg`upper bound`,
  atLeast: () => msg`lower bound`,

  work: () => msg`Entries read in the whole run`,
  sortingKey: () => msg`sorting`,
  count: (v: { reads: number; isMore?: boolean }) => `${v.isMore ? '> ' : ''}${grouped(v.reads)}`,
  sorting: (v: { sorting: number }) =>
    msg`${grouped(v.sorting)} of them are comparisons in sorting`,

  counted: () =>
    msg`Each algorithm is run on this network, and counts one entry each time that it looks at an arc’s capacity. An arc that is read again counts again, and a blank in the matrix does not count.`,
  sortingCounted: () =>
    msg`Sorting is included: each comparison in a sort, or in Dijkstra’s queue of offers, counts as one entry. So does each look at a sorted list, or into the table of Floyd–Warshall.`,
  branchesCounted: () =>
    msg`Here Kotov’s method enters each vertex once, and keeps its reached set for the next iteration. His paper instead grows every branch, or route from the start, afresh at each estimate. That finds every optimal route, and has a bar of its own.`
});
