// The method's sentences. Names and capacities come as their network writes them.
import { counted, equation, grouped, listed } from '$lib/messages/format';
import { defineMessages, marked } from '$lib/messages/message';
import { G, I, p, provided, term, type Proviso, type RouteLabel } from '$lib/messages/terms';

type Ends = { start: string; target: string };
type At = { t: number; estimate: string };
type InRow = { row: string; estimate: string };
type Answer = { estimate: string; answer: string; proviso: Proviso };
type Count = { size: number; all: number };

export const say = defineMessages('kotov', {
  opening: (v: Ends & { hasZones: boolean }) =>
    marked`We want the widest route from ${v.start} to ${v.target}${v.hasZones ? marked`, so every other zone is a ${term.deadEnd}` : ''}. Instead of trying routes, we begin with a capacity that no route can beat, and lower it until one gets through.`,
  rowMaximum: ({ start, width }: { start: string; width?: string }) =>
    width
      ? marked`Every route leaves ${start} by an arc of its row, and the ${term.widestWayOut} is ${width}, so no route can carry more than ${width}.`
      : `Row ${start} is empty, so no route can even leave ${start}.`,
  columnMaximum: ({ target, width }: { target: string; width?: string }) =>
    width
      ? marked`Every route enters ${target} by an arc of its column, and the ${term.widestWayIn} is ${width}, so no route can carry more than ${width} either.`
      : `Column ${target} is empty, so no route can enter ${target}.`,
  firstEstimate: (v: { maxima: string[]; estimate: string }) =>
    `Both limits hold at once, so the first estimate is the smaller: ${equation(`p₁ = min(${v.maxima.join(', ')})`, v.estimate)}.`,
  improvedEstimate: (v: At & { wayOut: string }) =>
    marked`Every route must cross the ${term.fence} round ${I(v.t - 1)}, and the ${term.widestWayOut} is ${v.wayOut}, so the estimate falls straight to ${equation(p(v.t), v.estimate)}.`,
  nextValue: (v: At) =>
    `The simple rule takes the next value down in the whole matrix, whether or not it leads out of ${I(v.t - 1)}: ${equation(p(v.t), v.estimate)}.`,

  firstThreshold: (v: { estimate: string; count: number }) =>
    marked`A route that carries ${v.estimate} can use only arcs of at least ${v.estimate}, so we keep just those that are ${term.wideEnough}: G₁ has ${counted(v.count, 'arc')}.`,
  threshold: (v: At & { count: number; fresh: string[] }) =>
    `A route that carries ${v.estimate} can use only arcs of at least ${v.estimate}. That lets in ${listed(v.fresh, 3)}, so ${G(v.t)} has ${counted(v.count, 'arc')}.`,
  admit: (v: { estimate: string; count?: number; named?: string[] }) =>
    marked`Every arc of at least ${v.estimate} is ${term.wideEnough}${v.count ? `, which lets in ${v.named ? listed(v.named) : counted(v.count, 'arc')}` : ''}.`,
  setOut: () => 'We set out from the start.',
  carryOn: () => marked`What was reached stays reached, so we carry on from the ${term.fence}.`,

  shorten: (v: { limit: number }) =>
    `The whole tree would have more than ${grouped(v.limit)} branches, so this one enters each vertex only once. It reaches the same vertices, and the answer is the same.`,
  onlyArc: (v: InRow & { arc: RouteLabel }) =>
    marked`Row ${v.row} has one arc of at least ${v.estimate} that leads somewhere new, so the ${term.branch} takes it: ${v.arc.name}, of capacity ${v.arc.width}.`,
  fork: (v: InRow & { arc: RouteLabel; count: number }) =>
    marked`Row ${v.row} has ${v.count} arcs of at least ${v.estimate} that lead somewhere new, so the route ${term.forks}. First comes ${v.arc.name}, of capacity ${v.arc.width}.`,
  backToFork: (v: { row: string; arc: RouteLabel }) =>
    marked`That ${term.branch} is done, so we return to the ${term.fork} at ${v.row} and take its next arc: ${v.arc.name}, of capacity ${v.arc.width}.`,
  join: (v: { arc: RouteLabel; estimate: string; vertex: string; isTarget: boolean }) =>
    marked`${v.arc.name} carries ${v.arc.width}, which is ${term.wideEnough} for ${v.estimate}, so ${v.isTarget ? marked`the ${term.branch} has reached the target` : marked`the ${term.fence} takes in ${v.vertex}`}.`,
  arrived: (v: { route: string; estimate: string }) =>
    `${v.route} has reached the target with no arc below ${v.estimate}, so it need go no further.`,
  'dead-end': (v: InRow) =>
    marked`Row ${v.row} has no arc of at least ${v.estimate}, so the ${term.branch} stops: a ${term.deadEnd}.`,
  cycle: (v: InRow & { blocked: string[] }) =>
    marked`With at least ${v.estimate}, row ${v.row} leads only back to ${listed(v.blocked)}, where this ${term.branch} has already been. That would close a cycle, so it stops.`,
  seen: (v: InRow & { blocked: string[] }) =>
    marked`With at least ${v.estimate}, row ${v.row} leads only to ${listed(v.blocked)}, which the tree already holds, so the ${term.branch} stops.`,

  reached: (v: At & { set: string; target: string; isInside: boolean }) =>
    marked`The tree is complete, and the ${term.fence} holds ${I(v.t)} = ${v.set}. The target ${v.target} is ${v.isInside ? `inside, so ${v.estimate} gets through` : `outside, so no route carries ${v.estimate}`}.`,
  trapped: (v: At & Count) =>
    marked`No arc of at least ${v.estimate} crosses the ${term.fence}: ${I(v.t)} holds ${grouped(v.size)} of the ${grouped(v.all)} vertices, and not the target.`,
  round: (v: At & Count & { gained: number }) =>
    `Over arcs of at least ${v.estimate}, ${I(v.t)} holds ${grouped(v.size)} of the ${grouped(v.all)} vertices${v.t > 1 ? `, ${v.gained ? grouped(v.gained) : 'no'} more than before` : ''}.`,
  getsThrough: (v: { target: string; estimate: string }) =>
    marked`The target ${v.target} is inside the ${term.fence}, so ${v.estimate} gets through.`,
  heldBy: (v: { arc: RouteLabel }) =>
    marked`The target is outside the ${term.fence}, and the ${term.widestWayOut} is ${v.arc.name}, so no route carries more than ${v.arc.width}.`,
  shutIn: () => marked`The target is outside the ${term.fence}, and no arc leads out.`,

  rowsOffer: () => marked`Each row offers its ${term.widestWayOut} as a ${term.candidate}.`,
  candidate: (v: { t: number; row: string; arc: RouteLabel }) =>
    marked`From row ${v.row}, the ${term.widestWayOut} of ${I(v.t)} is ${v.arc.name}, so its ${term.candidate} is ${v.arc.width}.`,
  leadsBack: (v: { width: string; vertex: string }) =>
    marked`The ${v.width} does not count: it leads back to ${v.vertex}, inside the ${term.fence}.`,
  noCandidate: (v: { t: number; row: string }) =>
    marked`No arc of row ${v.row} crosses the ${term.fence} round ${I(v.t)}, so this row has no ${term.candidate}.`,

  proved: (v: Answer) =>
    marked`The ${term.fence} now marks the proof: no way out beats ${v.estimate}, so ${equation('p*', v.answer)}${provided(v.proviso)}.`,
  provedByRoute: (v: Answer & { name?: string; arcs: number }) =>
    marked`The ${term.fence} now marks the proof: no way out beats ${v.estimate}, and the ${term.optimalRoute} ${v.name ?? `shown, of ${counted(v.arcs, 'arc')},`} carries that much, so ${equation('p*', v.answer)}${provided(v.proviso)}.`,
  branchToo: () => marked`The ${term.branch} that arrived is optimal too.`,
  onlyRoute: (v: { name?: string }) =>
    marked`The only ${term.optimalRoute} is ${v.name ?? 'the one shown'}.`,
  routes: (v: { count: number; hasMore: boolean; all?: string[]; name?: string }) =>
    marked`There are ${v.hasMore ? 'more than ' : ''}${grouped(v.count)} ${term.optimalRoutes}${v.all ? `: ${listed(v.all)}` : v.name ? `, such as ${v.name}` : ''}.`,
  noRoute: (v: Ends & { cut: string; proviso: Proviso }) =>
    `No arc leaves ${v.cut}, which holds ${v.start} but not ${v.target}, so there is no route from ${v.start} to ${v.target}${provided(v.proviso)}.`,

  widestArcOfAll: (v: { route: RouteLabel }) =>
    `Optimal. ${v.route.name} carries ${v.route.width}. No arc of the network is wider than that.`,
  checkedOptimal: (v: { route: RouteLabel; threshold: string; set: string }) =>
    `Optimal. ${v.route.name} carries ${v.route.width}. With the next value up, ${v.threshold}, as the threshold, only ${v.set} is reached, and no arc out of that cut is wider than ${v.route.width}.`,
  checkedNarrow: (v: { route: RouteLabel; threshold: string; wider: RouteLabel }) =>
    `Not optimal. ${v.route.name} carries ${v.route.width}. With the next value up, ${v.threshold}, as the threshold, the target is still reached: ${v.wider.name} carries ${v.wider.width}.`
});

/** Titles, and the few words that stand in a picture. */
export const labels = defineMessages('kotovLabels', {
  subject: (v: Ends & { unit?: string; isSimple: boolean }) =>
    `The widest route from ${v.start} to ${v.target}${v.unit ? `, in ${v.unit}` : ''}${v.isSimple ? ', by the simple rule' : ''}`,
  stageName: (v: { stage: number }) =>
    ['Estimate', 'Admit', 'Grow', 'Check', 'Ways out', 'Lower'][v.stage - 1],
  stageTask: (v: { stage: number }) =>
    [
      'Make the first estimate',
      'Admit the arcs that are wide enough',
      'Grow all routes from the start',
      'Target reached? Then stop',
      'Find each row’s widest way out',
      'Lower the estimate; back to 2°'
    ][v.stage - 1],

  openingTitle: () => 'Before the first estimate',
  iterationTitle: (v: At) => `Iteration ${v.t} · ${equation(p(v.t), v.estimate)}`,
  loweredTitle: (v: At) => `Lowered to ${equation(p(v.t), v.estimate)}`,
  answerTitle: (v: { estimate: string }) => `Finished · ${equation('p*', v.estimate)}`,
  noRouteTitle: () => 'Finished · no route',

  widestWayOut: () => 'the widest way out',
  widestWayIn: () => 'the widest way in',
  wayOut: () => 'widest way out',
  widestFromHere: () => 'widest from here',
  firstEstimate: () => 'the first estimate',
  nextValue: () => 'the next value down',
  wideEnough: () => 'wide enough',
  nowWideEnough: () => 'now wide enough',
  fork: () => 'fork',
  target: () => 'arrived',
  'dead-end': () => 'dead end',
  cycle: () => 'a cycle',
  seen: () => 'seen before',
  backIn: () => 'back in',
  trapped: () => 'the truck is trapped here',
  targetInside: () => 'the target is inside',
  beyondTarget: () => 'beyond the target',
  criticalArc: () => 'critical arc',
  optimalRoute: () => 'optimal route',
  proof: () => 'the proof: no wider way out',
  noWayOut: () => 'no way out',

  now: () => 'now',
  next: () => 'next',
  answer: () => 'answer',
  skips: (v: { count: number }) => `skips ${grouped(v.count)}`,
  estimates: (v: { estimates: { t: number; value: string }[] }) =>
    `Estimates: ${
      listed(
        v.estimates.map(({ t, value }) => equation(p(t), value)),
        8
      ) || 'none yet'
    }`,

  admittedKey: () => 'wide enough, Gₜ',
  reachedKey: () => 'inside the fence: Iₜ, and at the end the cut that proves p*',
  liveKey: () => 'the growing branch',
  candidateKey: () => 'a candidate for the next estimate',
  blockedKey: () => 'ruled out'
});
