import { defineMessages } from '$lib/messages/message';

export const say = defineMessages('solution', {
  title: () => 'The route of greatest capacity',
  name: () => `Name: ${'_'.repeat(36)}`,
  table1: () => 'Table 1: the capacities',
  problem: () => 'Problem',
  task: (v: { start: string; target: string; condition?: string }) =>
    `Find the greatest capacity from ${v.start} to ${v.target}, and every route that has it${v.condition ? `, with ${v.condition}` : ''}.`,
  unit: (v: { unit: string }) => `Capacities are in ${v.unit}.`,
  entries: (v: { hasGaps: boolean }) =>
    `Each entry is the capacity of the arc from its row to its column${v.hasGaps ? ', and a dash means that there is no such arc' : ''}.`,
  changed: () => 'The matrix shows the network after the change.',
  unrated: () => 'A question mark stands for an arc with no capacity given, which is left out.',
  zones: (v: { zones: string }) =>
    `No route may pass through the zones ${v.zones}, so only the start among them keeps its row.`,
  method: (v: { isSimple: boolean }) =>
    `We solve it by A. S. Kotov’s method of successively improved estimates${v.isSimple ? ', with the simple rule for the next estimate' : ''}. The numbers in brackets are those of the formulas in his paper (Software & Systems, 2004, no. 2).`,
  corner: () => 'from \\ to',
  picture: (v: { hasRoute: boolean }) =>
    v.hasRoute
      ? 'The network, with an optimal route and its critical arc'
      : 'The network, with the set that no arc leaves',

  table2: () => 'Table 2: all pairs',
  aboutPairs: (v: { condition?: string }) =>
    `The greatest capacity and the optimal routes for every start and every target${v.condition ? `, with ${v.condition}` : ''}.`,
  cutShort: (v: { limit: number }) =>
    `A pair with more than ${v.limit} routes has its first ${v.limit}.`,
  from: () => 'From',
  to: () => 'To',
  capacity: () => 'Greatest capacity',
  routes: () => 'Optimal routes',
  noRoute: () => 'no route',
  andMore: () => 'and more',

  wordFailed: () => 'The Word file could not be made. Reload the page, and try again.'
});
