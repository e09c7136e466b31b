import { grouped } from '$lib/messages/format';
import { defineMessages, msg } from '$lib/messages/message';

export const say = defineMessages('solution', {
  title: () => msg`The route of greatest capacity`,
  name: () => msg`Name: ${'_'.repeat(36)}`,
  table1: () => msg`Table 1: the capacities`,
  problem: () => msg`Problem`,
  task: (v: { start: string; target: string; condition?: string }) =>
    msg`Find the greatest capacity from ${v.start} to ${v.target}, and every route that has it${v.condition ? `, with ${v.condition}` : ''}.`,
  unit: (v: { unit: string }) => msg`Capacities are in ${v.unit}.`,
  entries: (v: { hasGaps: boolean }) =>
    msg`Each entry is the capacity of the arc from its row to its column${v.hasGaps ? ', and a dash means that there is no such arc' : ''}.`,
  changed: () => msg`The matrix shows the network after the change.`,
  unrated: () => msg`A question mark stands for an arc with no capacity given, which is left out.`,
  zones: (v: { zones: string }) =>
    msg`No route may pass through the zones ${v.zones}, so only the start among them keeps its row.`,
  method: (v: { isSimple: boolean }) =>
    msg`We solve it by A. S. Kotov’s method of successively improved estimates${v.isSimple ? ', with the simple rule for the next estimate' : ''}. The numbers in brackets are those of the formulas in his paper (Software & Systems, 2004, no. 2).`,
  corner: () => msg`from \\ to`,
  picture: (v: { hasRoute: boolean }) =>
    v.hasRoute
      ? msg`The network, with an optimal route and its critical arc`
      : msg`The network, with the set that no arc leaves`,

  table2: () => msg`Table 2: all pairs`,
  aboutPairs: (v: { condition?: string }) =>
    msg`The greatest capacity and the optimal routes for every start and every target${v.condition ? `, with ${v.condition}` : ''}.`,
  cutShort: (v: { limit: number }) =>
    msg`A pair with more than ${grouped(v.limit)} routes has its first ${grouped(v.limit)}.`,
  from: () => msg`From`,
  to: () => msg`To`,
  capacity: () => msg`Greatest capacity`,
  routes: () => msg`Optimal routes`,
  noRoute: () => msg`no route`,
  andMore: () => msg`and more`,

  wordFailed: () => msg`The Word file could not be made. Reload the page, and try again.`
});
