// The method's sentences. Names and capacities come as their network writes them.
import { counted, equation, grouped, listed, minimum } from '$lib/messages/format';
import { defineMessages, mark, marked, msg } from '$lib/messages/message';
import { G, I, p, provided, term, type Proviso, type RouteLabel } from '$lib/messages/terms';
import { unitText } from '$lib/messages/units';

type Ends = { start: string; target: string };
type At = { t: number; estimate: string };
type InRow = { row: string; estimate: string };
type Count = { size: number; all: number };

const widestArc = mark('candidate', msg`widest arc`);
const WHY = msg`Why can no route do better?`;

export const say = defineMessages('kotov', {
  opening: (v: Ends) =>
    msg`We want the widest route from ${v.start} to ${v.target}. There may be far too many routes to try, so we begin with an estimate that no route can beat, and lower it until some route carries it.`,
  zonesStop: () => msg`No route may pass through a zone.`,
  rowMaximum: ({ start, width }: { start: string; width?: string }) =>
    width
      ? marked`Every route has to leave ${start}, so we read its row. The ${widestArc} from ${start} has capacity ${width}, and no route can carry more than that.`
      : msg`The row of ${start} is empty, so no route can even leave the start.`,
  columnMaximum: ({ target, width }: { target: string; width?: string }) =>
    width
      ? marked`Every route also has to enter ${target}, so we read its column. The ${widestArc} into ${target} has capacity ${width}, and no route can carry more than that.`
      : msg`The column of ${target} is empty, so no route can enter the target.`,
  firstEstimate: (v: { maxima: string[]; estimate: string }) =>
    msg`A route has to get past both ends, so the smaller of the two numbers is our first estimate: ${equation(`p₁ = ${minimum(v.maxima)}`, v.estimate)}.`,
  improvedEstimate: (v: At & { wayOut: string }) =>
    marked`Every route has to leave ${I(v.t - 1)}, so no route can carry more than the ${term.widestWayOut}, ${v.wayOut}. We lower the estimate straight to ${equation(p(v.t), v.estimate)}.`,
  nextValue: (v: At) =>
    msg`The simple rule takes the next value down in the whole matrix, whether or not it leads out of ${I(v.t - 1)}. The estimate becomes ${equation(p(v.t), v.estimate)}.`,

  firstThreshold: (v: { estimate: string; count: number }) =>
    marked`Can any route carry ${v.estimate}? It would have to keep to arcs of ${v.estimate} or more. These make up the ${term.thresholdSet} G₁, which has ${counted(v.count, 'arc')}.`,
  threshold: (v: At & { count: number; fresh: string[] }) =>
    marked`Can any route carry ${v.estimate}? The ${term.thresholdSet} gains ${listed(v.fresh, 3)}, so ${G(v.t)} has ${counted(v.count, 'arc')}.`,
  thresholdInBrief: (v: At & { count?: number; named?: string[] }) =>
    marked`The ${term.thresholdSet} ${G(v.t)} holds every arc of ${v.estimate} or more${v.count ? `, so it ${v.t > 1 ? 'gains' : 'has'} ${v.named ? listed(v.named) : counted(v.count, 'arc')}` : ''}.`,
  setOut: () => msg`We set out from the start.`,
  carryOn: () => msg`We carry on from the vertices that we have already reached.`,

  shorten: (v: { limit: number }) =>
    msg`The whole tree would have more than ${grouped(v.limit)} branches, so we will enter each vertex only once. That reaches the same vertices, and gives the same answer.`,
  onlyArc: (v: InRow & { arc: RouteLabel }) =>
    marked`From ${v.row}, just one arc of ${v.estimate} or more leads somewhere new. The ${term.branch} takes that arc, ${v.arc.name}, which has capacity ${v.arc.width}.`,
  fork: (v: InRow & { arc: RouteLabel; count: number }) =>
    marked`From ${v.row}, there are ${grouped(v.count)} arcs of ${v.estimate} or more that lead somewhere new, so the ${term.branch} ${term.forks}. We first take ${v.arc.name}, which has capacity ${v.arc.width}.`,
  backToFork: (v: { row: string; arc: RouteLabel }) =>
    marked`We go back to the ${term.fork} at ${v.row} and take its next arc, ${v.arc.name}, which has capacity ${v.arc.width}.`,
  join: (v: { arc: RouteLabel; estimate: string; vertex: string; isTarget: boolean }) =>
    marked`The arc ${v.arc.name} has capacity ${v.arc.width}, which is enough for ${v.estimate}, so ${v.isTarget ? marked`the ${term.branch} has reached the target` : marked`${v.vertex} joins the ${term.reachedSet}`}.`,
  arrived: (v: { route: string; estimate: string }) =>
    marked`The ${term.branch} ${v.route} has reached the target with no arc below ${v.estimate}, so it stops there.`,
  'dead-end': (v: InRow) =>
    marked`No arc of ${v.estimate} or more leaves ${v.row}. This is a ${term.deadEnd}, so the ${term.branch} stops.`,
  cycle: (v: InRow & { blocked: string[] }) =>
    marked`From ${v.row}, arcs of ${v.estimate} or more lead only back to ${listed(v.blocked)}, where this ${term.branch} has already been. Going back would close a cycle, so the branch stops.`,
  seen: (v: InRow & { blocked: string[] }) =>
    marked`From ${v.row}, arcs of ${v.estimate} or more lead only to ${listed(v.blocked)}, which we have already reached, so the ${term.branch} stops.`,

  reached: (v: At & { set: string; isInside: boolean }) =>
    marked`Every branch has stopped, and the ${term.reachedSet} is ${I(v.t)} = ${v.set}. ${v.isInside ? `The target is inside, so we have a route that carries ${v.estimate}` : `The target is outside, so no route carries ${v.estimate}, and we are stuck`}.`,
  stuck: (v: At & Count) =>
    marked`We are stuck, because no arc of ${v.estimate} or more leaves the ${term.reachedSet}. ${I(v.t)} holds ${grouped(v.size)} of the ${grouped(v.all)} vertices, but not the target.`,
  round: (v: At & Count & { gained: number }) =>
    marked`Over arcs of ${v.estimate} or more, the ${term.reachedSet} ${I(v.t)} holds ${grouped(v.size)} of the ${grouped(v.all)} vertices${v.t > 1 ? `, ${v.gained ? grouped(v.gained) : 'no'} more than before` : ''}.`,
  getsThrough: (v: { estimate: string }) =>
    msg`The target is inside, so we have a route that carries ${v.estimate}.`,
  heldBy: (v: { arc: RouteLabel }) =>
    marked`The target is outside, and the ${term.widestWayOut} is ${v.arc.name}, so no route carries more than ${v.arc.width}.`,
  shutIn: () => msg`The target is outside, and no arc leads out.`,

  rowsMarked: () => marked`The ${term.bestWayOut} in each row is marked.`,
  bestInRow: (v: { t: number; row: string; arc: RouteLabel }) =>
    marked`We look for arcs that leave ${I(v.t)}. The ${term.bestWayOut} in row ${v.row} is ${v.arc.name}, which has capacity ${v.arc.width}.`,
  leadsBack: (v: { width: string; vertex: string }) =>
    msg`The ${v.width} does not count, because it leads back to ${v.vertex}.`,
  noneInRow: (v: { t: number; row: string }) =>
    marked`No arc leads from ${v.row} to a vertex outside ${I(v.t)}, so this row has no ${term.wayOut}.`,

  proofByStuckSet: (v: At) =>
    marked`${WHY} Go back to ${I(v.t)}, where we were last stuck. Every route has to leave that set, and its ${term.widestWayOut} takes ${v.estimate}.`,
  proofByStart: (v: { estimate: string }) =>
    marked`${WHY} Put a ${term.fence} round the start alone. Every route has to cross it, and the widest arc that does takes ${v.estimate}.`,
  proofByTarget: (v: { estimate: string }) =>
    marked`${WHY} Put a ${term.fence} round everything but the target. Every route has to cross it, and the widest arc that does takes ${v.estimate}.`,
  answer: (v: { answer: string; proviso: Proviso }) =>
    msg`So the answer is ${equation('p*', v.answer)}${provided(v.proviso)}.`,
  oneRoute: (v: { name?: string; arcs: number }) =>
    v.name
      ? marked`One ${term.optimalRoute} is ${v.name}.`
      : marked`The ${term.optimalRoute} shown has ${counted(v.arcs, 'arc')}.`,
  branchToo: () => marked`The ${term.branch} that arrived is optimal too.`,
  onlyRoute: (v: { name?: string }) =>
    marked`The only ${term.optimalRoute} is ${v.name ?? msg`the one shown`}.`,
  routes: (v: { count: number; hasMore: boolean; all?: string[]; name?: string }) =>
    v.all
      ? marked`The ${term.optimalRoutes} are ${listed(v.all)}.`
      : marked`There are ${v.hasMore ? 'more than ' : ''}${grouped(v.count)} ${term.optimalRoutes}${v.name ? `, such as ${v.name}` : ''}.`,
  noRoute: (v: Ends & { cut: string; proviso: Proviso }) =>
    msg`A route would have to leave the set ${v.cut}, and no arc does. So there is no route from ${v.start} to ${v.target}${provided(v.proviso)}.`,

  widestArcOfAll: (v: { route: RouteLabel }) =>
    msg`Optimal. The route ${v.route.name} carries ${v.route.width}, and no arc of the network is wider than that.`,
  checkedOptimal: (v: { route: RouteLabel; threshold: string; set: string }) =>
    msg`Optimal. The route ${v.route.name} carries ${v.route.width}, so a better one would carry at least ${v.threshold}. At that threshold we reach only ${v.set}, and never the target.`,
  checkedNarrow: (v: { route: RouteLabel; threshold: string; wider: RouteLabel }) =>
    msg`Not optimal. The route ${v.route.name} carries ${v.route.width}, but we still reach the target at the next threshold up, ${v.threshold}. For example, ${v.wider.name} carries ${v.wider.width}.`
});

/** Titles, and the few words that stand in a picture. */
export const labels = defineMessages('kotovLabels', {
  subject: (v: Ends & { unit?: string; isSimple: boolean }) =>
    msg`The widest route from ${v.start} to ${v.target}${v.unit ? `, in ${unitText(v.unit)}` : ''}${v.isSimple ? ', by the simple rule' : ''}`,
  stageName: (v: { stage: number }) =>
    [msg`Estimate`, msg`Threshold`, msg`Branches`, msg`Check`, msg`Ways out`, msg`Lower`][
      v.stage - 1
    ],
  stageTask: (v: { stage: number }) =>
    [
      msg`Make the first estimate`,
      msg`Find the threshold set`,
      msg`Grow every branch from the start`,
      msg`Stop if the target is reached`,
      msg`Find the best way out in each row`,
      msg`Lower the estimate to the widest way out, and go back to 2°`
    ][v.stage - 1],

  openingTitle: () => msg`Before the first estimate`,
  iterationTitle: (v: At) => msg`Iteration ${v.t} · ${equation(p(v.t), v.estimate)}`,
  loweredTitle: (v: At) => msg`Lowered to ${equation(p(v.t), v.estimate)}`,
  answerTitle: (v: { estimate: string }) => msg`The proof · ${equation('p*', v.estimate)}`,
  noRouteTitle: () => msg`The proof · no route`,

  thresholdSet: (v: At) => msg`${G(v.t)}: ${v.estimate}\u00a0or\u00a0more`,
  reachedSet: (v: { t: number }) => msg`${I(v.t)}: reached`,
  reachedSoFar: (v: { t: number }) => msg`${I(v.t)}: so\u00a0far`,
  stuckSet: (v: { t: number }) => msg`${I(v.t)}: every route must leave it`,
  fenceToCross: () => msg`every route must cross this fence`,
  noWayOut: () => msg`no way out`,

  fromStart: () => msg`widest from the start`,
  intoTarget: () => msg`widest into the target`,
  bestInRow: () => msg`best in its row`,
  widestWayOut: () => msg`the widest way out`,
  firstEstimate: () => msg`the first estimate`,
  nextValue: () => msg`the next value down`,
  fork: () => msg`fork`,
  target: () => msg`arrived`,
  'dead-end': () => msg`dead end`,
  cycle: () => msg`a cycle`,
  seen: () => msg`seen before`,
  backIn: () => msg`leads back in`,
  beyondTarget: () => msg`beyond the target`,
  criticalArc: () => msg`critical arc`,
  optimalRoute: () => msg`optimal route`,

  now: () => msg`now`,
  next: () => msg`next`,
  answer: () => msg`answer`,
  skips: (v: { count: number }) => msg`skips ${grouped(v.count)}`,
  estimates: (v: { estimates: { t: number; value: string }[] }) =>
    msg`Estimates: ${
      listed(
        v.estimates.map(({ t, value }) => equation(p(t), value)),
        8
      ) || msg`none yet`
    }`,

  admittedKey: () => msg`the threshold set`,
  reachedKey: () => msg`the reached set`,
  liveKey: () => msg`the growing branch`,
  candidateKey: () => msg`the best way out in its row`,
  blockedKey: () => msg`ruled out`
});
