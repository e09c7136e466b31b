// What a learner is asked and told. Names and capacities come as their network writes them.
import { counted, equation, listed, minimum } from '$lib/messages/format';
import { defineMessages } from '$lib/messages/message';
import { G, I, p, type RouteLabel } from '$lib/messages/terms';

type Ends = { start: string; target: string };
type At = { t: number; estimate: string };
type Picked = { arc: RouteLabel };

/** `2 → 4 (23)`. */
const entry = ({ name, width }: RouteLabel): string => `${name} (${width})`;
const theArc = (arc: RouteLabel): string => `The arc ${entry(arc)}`;
const rowsNamed = (rows: string[]): string =>
  `row${rows.length > 1 ? 's' : ''} ${listed(rows, 12)}`;

/** For each mistake: what follows “Did you”, and the rule that it breaks. Either must be true of any move. */
const MISTAKES = {
  'larger-maximum': [
    'take the larger of the two numbers, or look at only one end',
    'A route has to get past both ends, so the smaller of the two numbers is the first estimate'
  ],
  'matrix-maximum': [
    'take the largest entry of the whole matrix',
    'Only the start’s row and the target’s column count for the first estimate'
  ],
  'not-a-maximum': [
    'overlook a larger entry',
    'The first estimate is the largest entry of the start’s row or of the target’s column, whichever is smaller'
  ],
  'row-for-column': [
    'read an arc backwards, or mistake a column for a row',
    'An arc runs one way, from its row to its column'
  ],
  'strict-threshold': [
    'read “at least” as “more than”',
    'An arc that equals the estimate belongs to the threshold set'
  ],
  'one-of-tied': [
    'give only one of several equal arcs',
    'Arcs of equal capacity all join the threshold set together'
  ],
  'reachable-only': [
    'take only the arcs that can be reached from the start',
    'A wide arc belongs to the threshold set wherever it lies'
  ],
  'equal-only': [
    'take only the arcs that equal the estimate',
    'Wider arcs belong to the threshold set too'
  ],
  'missed-arc': ['overlook an arc', 'Every arc that is at least as wide as the estimate counts'],
  'too-narrow': [
    'use an arc below the estimate',
    'We may use only arcs that are at least as wide as the estimate'
  ],
  'wrong-row': [
    'read a row that has not been reached',
    'We can go on only from a vertex that we have reached'
  ],
  cycle: ['close a cycle', 'A branch never returns to one of its own vertices'],
  'past-target': ['go on past the target', 'A branch stops when it reaches the target'],
  'stops-early': ['end a branch too soon', 'A branch goes on for as long as it can'],
  'missed-route': [
    'stop before you had followed every branch',
    'We follow every arc at a fork, even if another branch has already arrived'
  ],
  'seen-elsewhere': [
    'avoid a vertex because another branch has been there',
    'Two branches may pass through the same vertex'
  ],
  'inside-reached': [
    'forget to skip the columns of the reached set',
    'A way out has to end at a vertex that we have not reached yet'
  ],
  'whole-matrix': [
    'take the next value down in the whole matrix',
    'We skip every value that is not a way out of the reached set'
  ],
  'missed-row': ['leave out a row', 'We look for a way out in every row of the reached set'],
  'not-widest': ['take a narrower way out', 'Only the widest way out can become the next estimate'],
  'added-capacities': [
    'add the capacities up',
    'Whatever a route carries has to pass through each of its arcs, so capacities never add up'
  ],
  'not-weakest': [
    'take an arc that is not the narrowest',
    'A route is only as wide as its narrowest arc'
  ]
};
type About = { mistake: keyof typeof MISTAKES };

const TO_A_FORK = 'To return to a fork, click it in the graph or on one of your branches.';

export const say = defineMessages('marking', {
  didYou: (v: About & { isSecond: boolean }) =>
    `${v.isSecond ? 'Or did' : 'Did'} you ${MISTAKES[v.mistake][0]}?`,
  rule: (v: About) => `${MISTAKES[v.mistake][1]}.`,

  howToPick: () =>
    'Click an entry of the matrix or an arc of the graph. Clicking a vertex shows all of its arcs.',
  howToStep: () =>
    'Click an entry of the matrix, an arc of the graph, or the vertex that it leads to.',
  howToGrow: () => `Click an arc, or the vertex that it leads to. ${TO_A_FORK}`,
  howToReturn: () => TO_A_FORK,
  howToType: () => 'Type the number, or click the entry of the matrix that holds it.',
  notPositive: () => 'Type a positive number, such as 12 or 7.5.',

  oneArc: () => 'Click just one arc.',
  noArc: (v: { arc: string; hasReverse: boolean }) =>
    `There is no arc ${v.arc}${v.hasReverse ? ', only one that runs the other way' : ''}.`,
  hadAlready: (v: { arc: string }) => `You already have ${v.arc}.`,
  arcsOfVertex: (v: { vertex: string; isInto: boolean }) =>
    `These are all the arcs ${v.isInto ? 'into' : 'from'} ${v.vertex}. Click one of them, or look at another vertex.`,
  toWhere: (v: { vertex: string }) =>
    `Where does your arc go from ${v.vertex}? Click the arc, or the vertex that it leads to.`,
  onBranch: (v: { route: string }) => `You have gone back to ${v.route}, and can go on from there.`,
  staysInside: (v: Picked & { vertex: string }) =>
    `${theArc(v.arc)} leads to ${v.vertex}, which is already in the reached set.`,
  tooNarrow: (v: Picked & { estimate: string; isReverseWide: boolean }) =>
    `${theArc(v.arc)} cannot carry ${v.estimate}${v.isReverseWide ? ', although the arc that runs the other way can' : ''}.`,

  // Step 1°
  firstPrompt: (v: Ends) =>
    `We want the widest route from ${v.start} to ${v.target}. Which arc gives the first estimate, p₁?`,
  firstHint: (v: Ends) =>
    `Find the largest entry of row ${v.start} and the largest entry of column ${v.target}. Then take the smaller of the two.`,
  widerThanOtherEnd: (v: Picked & Ends & { leaves: boolean }) =>
    `${theArc(v.arc)} is wider than any arc ${v.leaves ? `into ${v.target}` : `from ${v.start}`}, so no route can carry that much.`,
  notLargest: (v: Picked & { leaves: boolean }) =>
    `${theArc(v.arc)} is not the largest entry of its ${v.leaves ? 'row' : 'column'}.`,
  atNeitherEnd: (v: Picked & Ends) =>
    `${theArc(v.arc)} neither leaves ${v.start} nor enters ${v.target}.`,
  hasEstimate: (v: Ends) =>
    `Some arcs leave ${v.start} and some enter ${v.target}, so it is too early to say that.`,

  // Step 2°
  thresholdPrompt: (v: At) =>
    v.t > 1
      ? `The estimate is now ${equation(p(v.t), v.estimate)}. Do any arcs besides the blue ones belong to the threshold set ${G(v.t)}? Click them.`
      : `The estimate is ${equation('p₁', v.estimate)}. Which arcs belong to the threshold set G₁? Click them all.`,
  thresholdHint: (v: { count: number; estimate: string; before?: string }) =>
    `Go through the whole matrix, row by row. In all, ${counted(v.count, 'entry is', 'entries are')} at least ${v.estimate}${v.before ? ` and below ${v.before}` : ''}.`,
  lacksArcs: (v: At & { count: number; row: string }) =>
    `${G(v.t)} still lacks ${counted(v.count, 'arc')} of ${v.estimate} or more. ${v.count > 1 ? 'One of them' : 'It'} is in row ${v.row}.`,
  inSetBefore: (v: { t: number }) => `That arc was in ${G(v.t - 1)}, so it stays in the set.`,
  thresholdDone: (v: At & { count: number }) =>
    `${G(v.t)} holds every arc of ${v.estimate} or more, which makes ${counted(v.count, 'arc')}.`,

  // Step 3°
  treePrompt: (v: { t: number; start: string }) =>
    v.t > 1
      ? `Your old branches would come out the same, so keep them. Where can they go now, over the arcs of ${G(v.t)}?`
      : `Where can we get to from ${v.start} over the arcs of G₁? Grow every branch, one arc at a time.`,
  treeHint: (v: { count: number }) =>
    `The finished tree has ${counted(v.count, 'branch', 'branches')}. A branch stops at the target, at a dead end, or where it could only close a cycle.`,
  largeTreePrompt: (v: { t: number }) =>
    `This tree is large, so enter each vertex just once. How far can you get over the arcs of ${G(v.t)}?`,
  largeTreeHint: (v: { t: number; size: number }) =>
    `Follow the blue arcs from row to row, but do not go on from the target. ${I(v.t)} has ${v.size} vertices.`,
  onceIsEnough: (v: { vertex: string }) =>
    `You have already reached ${v.vertex}, and once is enough here.`,
  startsElsewhere: (v: Picked & { vertex: string; hasOthers: boolean }) =>
    `${theArc(v.arc)} starts at ${v.vertex}, ${v.hasOthers ? 'which no branch has reached' : 'not at the end of the branch'}.`,
  pastTarget: (v: { route: string }) => `The branch ${v.route} has already arrived.`,
  cycle: (v: { route: string; vertex: string }) =>
    `The branch ${v.route} has already been to ${v.vertex}, so going there would close a cycle.`,
  goesOn: (v: { vertex: string; route?: string; isFork: boolean }) =>
    `${v.isFork ? `There is another arc to try at the fork at ${v.vertex}` : `You can still go on from ${v.vertex}`}${v.route ? `, on the branch ${v.route}` : ''}.`,
  treeDone: (v: At & { set: string; isInside: boolean }) =>
    `The reached set is ${I(v.t)} = ${v.set}. The target is ${v.isInside ? 'inside it' : `outside, so no route carries ${v.estimate}`}.`,
  branchPrompt: (v: { row: string }) =>
    `The branch has got as far as ${v.row}. Click every arc that it may take next.`,
  branchHint: (v: { row: string; estimate: string }) =>
    `Look along row ${v.row} for entries of ${v.estimate} or more. Skip the columns of the vertices that the branch has already been to.`,
  rowHasMore: (v: { row: string; count: number; hasSome: boolean }) =>
    `Row ${v.row} has ${counted(v.count, v.hasSome ? 'more arc' : 'arc')} that the branch may take.`,
  crossingPrompt: (v: { estimate: string }) =>
    `Is there an arc of ${v.estimate} or more that leaves the reached set? If there is, click it.`,
  crossingHint: () => 'Look for a blue arc that starts inside the fence and ends outside it.',
  startsOutside: (v: Picked & { vertex: string }) =>
    `${theArc(v.arc)} starts at ${v.vertex}, which is outside the reached set.`,
  stillCrosses: (v: { estimate: string }) =>
    `An arc of ${v.estimate} or more still leaves the reached set.`,
  orderIsFree: (v: Picked) =>
    `${theArc(v.arc)} does leave the set. The order makes no difference, and the replay happens to take another arc first.`,

  // Step 4°
  routesPrompt: (v: { wanted?: number }) =>
    `Your tree holds one optimal route. ${v.wanted ? `There are many others, so grow just ${v.wanted} more` : 'Now grow the others'}, which may share vertices with the first.`,
  routesHint: () =>
    'Every branch that keeps to the blue arcs and ends at the target is optimal, however long it is.',
  routesDone: (v: { count: number }) => `The tree now holds ${counted(v.count, 'optimal route')}.`,
  capacityPrompt: (v: { route: string }) => `What is the capacity of the route ${v.route}?`,
  capacityHint: (v: { widths: string[] }) =>
    `The route’s arcs have capacities ${listed(v.widths, 12)}. How much can pass through all of them?`,
  tooMuch: (v: { amount: string }) => `One of the route’s arcs is narrower than ${v.amount}.`,
  tooLittle: (v: { amount: string }) => `Every arc of the route is wider than ${v.amount}.`,
  offRoute: (v: Picked) => `${theArc(v.arc)} is not on this route.`,
  capacityDone: (v: { widths: string[]; capacity: string }) =>
    `The route carries ${minimum(v.widths)} = ${v.capacity}.`,
  meetsEstimate: () => 'That equals the estimate, so no route is wider.',

  // Step 5°
  stillStand: () => 'The marked arcs are still the best in their rows.',
  bestInRowsPrompt: (v: { t: number; rows?: string[] }) =>
    `Which arc is the best way out in ${v.rows ? rowsNamed(v.rows) : `each row of ${I(v.t)}`}?`,
  bestInRowsHint: (v: { rows: string[] }) =>
    `Look along ${rowsNamed(v.rows)}, and skip the columns with yellow headings. Click the largest number that is left${v.rows.length > 1 ? ' in each row' : ''}.`,
  outOfReach: (v: Picked) =>
    `${theArc(v.arc)} starts outside the reached set, so no branch can get to it.`,
  rowHasWider: (v: Picked) => `${theArc(v.arc)} is a way out, but its row has a wider one.`,
  otherRow: (v: Picked & { row: string }) =>
    `${theArc(v.arc)} is a way out, but we are reading row ${v.row} now.`,
  tiedInRow: () => 'That arc ties with the one that you have in its row, and one is enough.',
  rowHasWayOut: (v: { row: string }) => `Row ${v.row} does have a way out.`,
  bestInRowsDone: (v: { rows: { row: string; width?: string }[] }) =>
    `As its best way out, ${listed(
      v.rows.map(({ row, width }) => `row ${row} has ${width ?? 'none'}`),
      12
    )}.`,

  // Step 6°
  nextPrompt: (v: { t: number }) => `Which arc gives the next estimate, ${p(v.t + 1)}?`,
  nextHint: () =>
    'Look along the yellow rows, and skip the columns with yellow headings. Click the largest number that is left. If no number is left, there is no route.',
  widerCrosses: (v: Picked) =>
    `${theArc(v.arc)} is a way out, but there is a wider one. If we lowered the estimate this far, we might skip the answer.`,
  narrowerMayExist: () => 'There is still a way out, so a narrower route may exist.',
  nextDone: (v: Picked & { t: number }) =>
    `Every route has to leave ${I(v.t)}, and no way out is wider than ${v.arc.name}, so the next estimate is ${equation(p(v.t + 1), v.arc.width)}.`,
  simpleHint: () => 'Look for the largest entry that is not yet blue.',
  simpleRule: (v: { estimate: string }) =>
    `The simple rule takes the largest entry below ${v.estimate}, wherever it is.`
});

/** The words on buttons, and the few that stand in a picture. */
export const labels = defineMessages('markingLabels', {
  entry,
  noRoute: () => 'There is no route',
  thatIsAll: () => 'That is all',
  restHaveNone: () => 'The rest have none',
  stopsHere: () => 'It stops here',
  thereIsNone: () => 'There is none',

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
  notNarrowest: () => 'not the narrowest',
  wayIn: () => 'a way in, not out',
  outOfReach: () => 'out of reach',
  otherRow: () => 'another row',
  wayOutStarts: () => 'a way out starts here',
  notNext: () => 'not the next',
  startsHere: () => 'it starts here'
});
