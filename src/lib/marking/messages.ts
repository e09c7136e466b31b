// What a learner is asked and told. Names and capacities come as their network writes them.
import { counted, equation, grouped, listed } from '$lib/messages/format';
import { defineMessages, marked } from '$lib/messages/message';
import { G, I, p, term, type RouteLabel } from '$lib/messages/terms';

type Ends = { start: string; target: string };
type At = { t: number; estimate: string };
type Picked = { arc: RouteLabel };

/** `2 → 4 (23)`. */
const entry = ({ name, width }: RouteLabel): string => `${name} (${width})`;
const rowsNamed = (rows: string[]): string =>
  `row${rows.length > 1 ? 's' : ''} ${listed(rows, 12)}`;

/** For each mistake: what follows “Did you”, and the rule that it breaks. */
const MISTAKES = {
  'larger-maximum': [
    'take the larger of the two maxima, or just one of them',
    'The smaller maximum is the first estimate'
  ],
  'matrix-maximum': [
    'take the largest entry of the whole matrix',
    'Only the start’s row and the target’s column count'
  ],
  'not-a-maximum': ['overlook a larger entry', 'Where the first estimate comes from'],
  'row-for-column': [
    'read an arc backwards, or a row for a column',
    'An arc runs one way, from its row to its column'
  ],
  'strict-threshold': [
    'read “at least” as “more than”',
    marked`An arc equal to the estimate is ${term.wideEnough}`
  ],
  'one-of-tied': ['give only one of several tied arcs', 'Tied arcs all come in together'],
  'reachable-only': [
    'admit only the arcs that can be reached',
    'A wide arc is admitted wherever it lies'
  ],
  'equal-only': ['admit only what equals the estimate', 'Wider arcs carry the load too'],
  'missed-arc': ['overlook an arc', marked`Every arc that is ${term.wideEnough} counts`],
  'too-narrow': ['use an arc below the estimate', 'Only arcs of at least the estimate may be used'],
  'wrong-row': [
    'read a row that has not been reached',
    'Only the rows of reached vertices are read'
  ],
  cycle: ['close a cycle', marked`A ${term.branch} never returns to its own vertices`],
  'past-target': ['go on past the target', marked`A ${term.branch} stops at the target`],
  'stops-early': [
    marked`end a ${term.branch} too soon`,
    marked`A ${term.branch} goes on while it can`
  ],
  'missed-route': [
    marked`stop before every ${term.branch} was followed`,
    marked`Follow every ${term.fork}, even after one ${term.branch} arrives`
  ],
  'seen-elsewhere': [
    marked`avoid a vertex that another ${term.branch} holds`,
    'Two branches may share a vertex'
  ],
  'inside-reached': [
    marked`count a column inside the ${term.fence}`,
    marked`A ${term.candidate} must cross the ${term.fence}`
  ],
  'whole-matrix': [
    'take the next value down in the whole matrix',
    'The estimate skips what is no way out'
  ],
  'missed-row': [
    'leave out a row',
    marked`Every reached row is read, not just a ${term.branch}’s last`
  ],
  'not-widest': ['take a narrower way out', marked`The ${term.widestWayOut} sets the estimate`],
  'added-capacities': ['add the capacities up', 'The same truck crosses every bridge'],
  'not-weakest': ['take another arc than the weakest', 'A route is as wide as its weakest arc']
};
type About = { mistake: keyof typeof MISTAKES };

export const say = defineMessages('marking', {
  didYou: (v: About & { isSecond: boolean }) =>
    marked`${v.isSecond ? 'Or did' : 'Did'} you ${MISTAKES[v.mistake][0]}?`,
  rule: (v: About) => marked`${MISTAKES[v.mistake][1]}.`,

  oneArc: () => 'Pick one arc.',
  noArc: (v: { arc: string; hasReverse: boolean }) =>
    `There is no arc ${v.arc}${v.hasReverse ? ', only one the other way' : ''}.`,
  hadAlready: (v: { arc: string }) => `You have ${v.arc} already.`,
  arcsOfVertex: (v: { vertex: string; isInto: boolean }) =>
    `These are all the arcs ${v.isInto ? 'into' : 'out of'} ${v.vertex}. Pick one, or look at another vertex.`,
  toWhere: (v: { vertex: string }) =>
    `From ${v.vertex} to where? Pick one of its arcs, or the vertex at that arc’s end.`,
  onBranch: (v: { route: string }) =>
    marked`You are on the ${term.branch} ${v.route}, and can go on from there.`,
  staysInside: (v: Picked & { vertex: string }) =>
    marked`${entry(v.arc)} leads to ${v.vertex}, which is inside the ${term.fence} already.`,
  tooNarrow: (v: Picked & { estimate: string; isReverseWide: boolean }) =>
    `${entry(v.arc)} cannot carry ${v.estimate}${v.isReverseWide ? '; only the arc the other way can' : ''}.`,

  // Step 1°
  firstPrompt: (v: Ends) =>
    `We want the widest route from ${v.start} to ${v.target}. Pick the arc that gives the first estimate, p₁.`,
  firstHint: (v: Ends) =>
    `Find the largest entry of row ${v.start} and the largest of column ${v.target}, then take the smaller of the two.`,
  widerThanOtherEnd: (v: Picked & Ends & { leaves: boolean }) =>
    `${entry(v.arc)} is wider than any way ${v.leaves ? `into ${v.target}` : `out of ${v.start}`}.`,
  notLargest: (v: Picked & { leaves: boolean }) =>
    `${entry(v.arc)} is not the largest in its ${v.leaves ? 'row' : 'column'}.`,
  atNeitherEnd: (v: Picked & Ends) =>
    `${entry(v.arc)} neither leaves ${v.start} nor enters ${v.target}.`,
  hasEstimate: (v: Ends) =>
    `Arcs leave ${v.start} and arcs enter ${v.target}, so there is an estimate.`,

  // Step 2°
  thresholdPrompt: (v: At) =>
    v.t > 1
      ? `Now ${equation(p(v.t), v.estimate)}, and the marked arcs are in ${G(v.t)} already. If any others belong to it, pick them.`
      : `The estimate is ${equation('p₁', v.estimate)}. Pick every arc that belongs to G₁.`,
  thresholdHint: (v: { count: number; estimate: string; before?: string }) =>
    `Go through the whole matrix, row by row. In all, ${counted(v.count, 'entry is', 'entries are')} at least ${v.estimate}${v.before ? ` and below ${v.before}` : ''}.`,
  lacksArcs: (v: At & { count: number; row: string }) =>
    `${G(v.t)} lacks ${counted(v.count, 'arc')} of at least ${v.estimate}${v.count > 1 ? ', one of them' : ','} in row ${v.row}.`,
  admittedBefore: (v: { t: number }) => `It is in ${G(v.t - 1)}, and stays.`,
  thresholdDone: (v: At & { count: number }) =>
    marked`${G(v.t)} has ${counted(v.count, 'arc')}: all that are ${term.wideEnough} for ${v.estimate}.`,

  // Step 3°
  treePrompt: (v: { t: number; start: string }) =>
    v.t > 1
      ? `Growing afresh would repeat your branches, so they stay. Grow them on over ${G(v.t)}, an arc at a time.`
      : marked`Grow every ${term.branch} from ${v.start} over G₁, an arc at a time.`,
  treeHint: (v: { count: number }) =>
    marked`The tree has ${grouped(v.count)} ${v.count === 1 ? marked`${term.branch}` : 'branches'}. A ${term.branch} stops at the target, at a ${term.deadEnd}, or where it could only close a cycle.`,
  largeTreePrompt: (v: { t: number }) =>
    `This tree is large, so enter each vertex just once. Grow it over ${G(v.t)} as far as it goes.`,
  largeTreeHint: (v: { t: number; size: number }) =>
    `Follow admitted arcs from row to row, but not on from the target. ${I(v.t)} has ${v.size} vertices.`,
  onceIsEnough: (v: { vertex: string }) => `The tree holds ${v.vertex}, and once is enough here.`,
  startsElsewhere: (v: Picked & { vertex: string; hasOthers: boolean }) =>
    marked`${entry(v.arc)} starts at ${v.vertex}, ${v.hasOthers ? marked`which no ${term.branch} has reached` : marked`not at the end of the ${term.branch}`}.`,
  pastTarget: (v: { route: string }) => `${v.route} has arrived, so it goes no further.`,
  cycle: (v: { route: string; vertex: string }) =>
    `${v.route} has been to ${v.vertex}, so going back would close a cycle.`,
  goesOn: (v: { route: string; isFork: boolean }) =>
    `${v.route} ${v.isFork ? 'has another way on' : 'can go on'}.`,
  treeDone: (v: At & { set: string; isInside: boolean }) =>
    marked`The ${term.fence} holds ${I(v.t)} = ${v.set}. The target is ${v.isInside ? `inside, so ${v.estimate} gets through` : `outside, so no route carries ${v.estimate}`}.`,
  branchPrompt: (v: { route: string }) =>
    marked`Where can the ${term.branch} go from ${v.route}? Pick every arc that it may take next.`,
  branchHint: (v: { row: string; estimate: string }) =>
    marked`Read row ${v.row}: take the entries of at least ${v.estimate} whose column is not on the ${term.branch}.`,
  rowHasMore: (v: { row: string; count: number; hasSome: boolean }) =>
    marked`Row ${v.row} has ${counted(v.count, v.hasSome ? 'more arc' : 'arc')} that the ${term.branch} may take.`,
  crossingPrompt: (v: { estimate: string }) =>
    marked`Pick an arc that carries ${v.estimate} out through the ${term.fence}.`,
  crossingHint: () =>
    marked`Look for an arc that is ${term.wideEnough}, with its start inside the ${term.fence} and its end outside.`,
  startsOutside: (v: Picked & { vertex: string }) =>
    marked`${entry(v.arc)} starts at ${v.vertex}, outside the ${term.fence}.`,
  stillCrosses: (v: { estimate: string }) =>
    marked`An arc of at least ${v.estimate} still crosses the ${term.fence}.`,
  orderIsFree: (v: Picked) =>
    `${entry(v.arc)} crosses, and the order is free. The replay takes another first:`,

  // Step 4°
  routesPrompt: (v: { wanted?: number }) =>
    marked`Your tree holds one ${term.optimalRoute}. ${v.wanted ? `There are many: grow ${v.wanted} more` : 'Grow the others'}, which may share vertices with it.`,
  routesHint: () =>
    marked`Every ${term.branch} over admitted arcs that ends at the target is optimal, however long it is.`,
  routesDone: (v: { count: number }) =>
    marked`The tree now holds ${grouped(v.count)} ${v.count === 1 ? marked`${term.optimalRoute}` : marked`${term.optimalRoutes}`}.`,
  capacityPrompt: (v: { route: string }) =>
    `How much can ${v.route} carry? Pick the arc that decides, or type the number.`,
  capacityHint: (v: { widths: string[] }) =>
    `Its arcs are ${v.widths.join(', ')}. How heavy a truck can cross all of them?`,
  tooMuch: (v: { load: string }) => `A load of ${v.load} would break one of its arcs.`,
  tooLittle: (v: { load: string }) => `Every arc of it takes more than ${v.load}.`,
  offRoute: (v: Picked) => `${entry(v.arc)} is not on this route.`,
  capacityDone: (v: { widths: string[]; capacity: string }) =>
    `It carries min(${v.widths.join(', ')}) = ${v.capacity}. That meets the estimate, so no route is wider.`,

  // Step 5°
  stillStand: () => 'The candidates that are marked still stand.',
  candidatesPrompt: (v: { t: number; rows?: string[] }) =>
    marked`Pick the ${term.candidate} for the next estimate in ${v.rows ? rowsNamed(v.rows) : `each row of ${I(v.t)}`}.`,
  candidatesHint: (v: { t: number; rows: string[] }) =>
    `In ${rowsNamed(v.rows)}, cover the columns of ${I(v.t)}. Take the largest entry that is left in the row, if any is.`,
  outOfReach: (v: Picked) =>
    marked`${entry(v.arc)} starts outside the ${term.fence}, where no ${term.branch} can use it.`,
  rowHasWider: (v: Picked) =>
    marked`${entry(v.arc)} crosses the ${term.fence}, but its row has a wider way out.`,
  otherRow: (v: Picked & { row: string }) => `${entry(v.arc)} is not in row ${v.row}.`,
  tiedCandidate: () => marked`It ties with its row’s ${term.candidate}, and one is enough.`,
  rowHasWayOut: (v: { row: string }) => marked`Row ${v.row} has a way out of the ${term.fence}.`,
  candidatesDone: (v: { rows: { row: string; width?: string }[] }) =>
    marked`Across the ${term.fence}, ${listed(
      v.rows.map(({ row, width }) => `row ${row} gives ${width ?? 'none'}`),
      12
    )}.`,

  // Step 6°
  nextPrompt: (v: { t: number }) => `Pick the arc that becomes the next estimate, ${p(v.t + 1)}.`,
  nextHint: (v: { t: number }) =>
    marked`Take the largest of the rows’ candidates. With no ${term.candidate}, nothing leaves ${I(v.t)}.`,
  widerCrosses: (v: Picked) =>
    marked`${entry(v.arc)} crosses the ${term.fence}, but a wider arc does too. Falling this far could skip the answer.`,
  narrowerMayExist: () =>
    marked`An arc still crosses the ${term.fence}, so a narrower route may exist.`,
  nextDone: (v: Picked & { t: number }) =>
    marked`Every route must cross the ${term.fence}, and no way out beats ${v.arc.name}, so ${equation(p(v.t + 1), v.arc.width)}.`,
  simpleHint: () => 'Look for the largest entry that is not yet tinted.',
  simpleRule: (v: { estimate: string }) =>
    `The simple rule takes the largest entry below ${v.estimate}, wherever it is.`
});

/** The words on buttons, and the few that stand in a picture. */
export const labels = defineMessages('markingLabels', {
  entry,
  noRoute: () => 'There is no route',
  thatIsAll: () => 'That is all',
  treeComplete: () => 'The tree is complete',
  noOther: () => 'There is no other',
  nowhereElse: () => 'Nowhere else',
  stopsHere: () => 'It stops here',
  noneDoes: () => 'None does',
  noCandidates: (v: { rows: number }) => (v.rows > 1 ? 'No more candidates' : 'There is none'),

  tooWide: () => 'too wide for the other end',
  notWidest: () => 'not the widest',
  avoidable: () => 'a route can avoid it',
  beginHere: () => 'begin here',
  wideArcLeaves: () => 'a wide arc leaves here',
  tooNarrow: () => 'too narrow',
  staysInside: () => 'stays inside',
  startsElsewhere: () => 'starts elsewhere',
  startsOutside: () => 'starts outside',
  pastTarget: () => 'past the target',
  cycle: () => 'a cycle',
  forksHere: () => 'it forks here',
  goesOn: () => 'it goes on from here',
  lookBack: () => 'look at the arcs on the way here',
  notWeakest: () => 'not the weakest',
  wayIn: () => 'a way in, not out',
  outOfReach: () => 'out of reach',
  otherRow: () => 'another row',
  wayOutStarts: () => 'a way out starts here',
  notNext: () => 'not the next',
  startsHere: () => 'it starts here'
});
