// What a learner is asked and told. Names and capacities come as their network writes them.
import { counted, equation, grouped, listed, minimum } from '$lib/messages/format';
import { defineMessages, msg } from '$lib/messages/message';
import { G, I, p, type RouteLabel } from '$lib/messages/terms';

type Ends = { start: string; target: string };
type At = { t: number; estimate: string };
type Picked = { arc: RouteLabel };

/** `2 → 4 (23)`. */
const entry = ({ name, width }: RouteLabel): string => `${name} (${width})`;
const theArc = (arc: RouteLabel): string => msg`The arc ${entry(arc)}`;
const rowsNamed = (rows: string[]): string =>
  msg`${rows.length > 1 ? 'rows' : 'row'} ${listed(rows, 12)}`;

/** For each mistake: what follows “Did you”, and the rule that it breaks. Either must be true of any move. */
const MISTAKES = {
  'larger-maximum': [
    msg`take the larger of the two numbers, or look at only one end`,
    msg`A route has to get past both ends, so the smaller of the two numbers is the first estimate`
  ],
  'matrix-maximum': [
    msg`take the largest entry of the whole matrix`,
    msg`Only the start’s row and the target’s column count for the first estimate`
  ],
  'not-a-maximum': [
    msg`overlook a larger entry`,
    msg`The first estimate is the largest entry of the start’s row or of the target’s column, whichever is smaller`
  ],
  'row-for-column': [
    msg`read an arc backwards, or mistake a column for a row`,
    msg`An arc runs one way, from its row to its column`
  ],
  'strict-threshold': [
    msg`read “at least” as “more than”`,
    msg`An arc that equals the estimate belongs to the threshold set`
  ],
  'one-of-tied': [
    msg`give only one of several equal arcs`,
    msg`Arcs of equal capacity all join the threshold set together`
  ],
  'reachable-only': [
    msg`take only the arcs that can be reached from the start`,
    msg`A wide arc belongs to the threshold set wherever it lies`
  ],
  'equal-only': [
    msg`take only the arcs that equal the estimate`,
    msg`Wider arcs belong to the threshold set too`
  ],
  'missed-arc': [
    msg`overlook an arc`,
    msg`Every arc that is at least as wide as the estimate counts`
  ],
  'too-narrow': [
    msg`use an arc below the estimate`,
    msg`We may use only arcs that are at least as wide as the estimate`
  ],
  'wrong-row': [
    msg`read a row that has not been reached`,
    msg`We can go on only from a vertex that we have reached`
  ],
  cycle: [msg`close a cycle`, msg`A branch never returns to one of its own vertices`],
  'past-target': [msg`go on past the target`, msg`A branch stops when it reaches the target`],
  'stops-early': [msg`end a branch too soon`, msg`A branch goes on for as long as it can`],
  'missed-route': [
    msg`stop before you had followed every branch`,
    msg`We follow every arc at a fork, even if another branch has already arrived`
  ],
  'seen-elsewhere': [
    msg`avoid a vertex because another branch has been there`,
    msg`Two branches may pass through the same vertex`
  ],
  'inside-reached': [
    msg`forget to skip the columns of the reached set`,
    msg`A way out has to end at a vertex that we have not reached yet`
  ],
  'whole-matrix': [
    msg`take the next value down in the whole matrix`,
    msg`We skip every value that is not a way out of the reached set`
  ],
  'missed-row': [msg`leave out a row`, msg`We look for a way out in every row of the reached set`],
  'not-widest': [
    msg`take a narrower way out`,
    msg`Only the widest way out can become the next estimate`
  ],
  'added-capacities': [
    msg`add the capacities up`,
    msg`Whatever a route carries has to pass through each of its arcs, so capacities never add up`
  ],
  'not-weakest': [
    msg`take an arc that is not the narrowest`,
    msg`A route is only as wide as its narrowest arc`
  ]
};
type About = { mistake: keyof typeof MISTAKES };

const TO_A_FORK = msg`To return to a fork, click it in the graph or on one of your branches.`;

export const say = defineMessages('marking', {
  didYou: (v: About & { isSecond: boolean }) =>
    msg`${v.isSecond ? 'Or did' : 'Did'} you ${MISTAKES[v.mistake][0]}?`,
  rule: (v: About) => `${MISTAKES[v.mistake][1]}.`,

  howToPick: () =>
    msg`Click an entry of the matrix or an arc of the graph. Clicking a vertex shows all of its arcs.`,
  howToStep: () =>
    msg`Click an entry of the matrix, an arc of the graph, or the vertex that it leads to.`,
  howToGrow: () => msg`Click an arc, or the vertex that it leads to. ${TO_A_FORK}`,
  howToReturn: () => TO_A_FORK,
  howToType: () => msg`Type the number, or click the entry of the matrix that holds it.`,
  notPositive: () => msg`Type a positive number, such as 12 or 7.5.`,

  oneArc: () => msg`Click just one arc.`,
  noArc: (v: { arc: string; hasReverse: boolean }) =>
    msg`There is no arc ${v.arc}${v.hasReverse ? ', only one that runs the other way' : ''}.`,
  hadAlready: (v: { arc: string }) => msg`You already have ${v.arc}.`,
  arcsOfVertex: (v: { vertex: string; isInto: boolean }) =>
    msg`These are all the arcs ${v.isInto ? 'into' : 'from'} ${v.vertex}. Click one of them, or look at another vertex.`,
  toWhere: (v: { vertex: string }) =>
    msg`Where does your arc go from ${v.vertex}? Click the arc, or the vertex that it leads to.`,
  onBranch: (v: { route: string }) =>
    msg`You have gone back to ${v.route}, and can go on from there.`,
  staysInside: (v: Picked & { vertex: string }) =>
    msg`${theArc(v.arc)} leads to ${v.vertex}, which is already in the reached set.`,
  tooNarrow: (v: Picked & { estimate: string; isReverseWide: boolean }) =>
    msg`${theArc(v.arc)} cannot carry ${v.estimate}${v.isReverseWide ? ', although the arc that runs the other way can' : ''}.`,

  // Step 1°
  firstPrompt: (v: Ends) =>
    msg`We want the widest route from ${v.start} to ${v.target}. Which arc gives the first estimate, p₁?`,
  firstHint: (v: Ends) =>
    msg`Find the largest entry of row ${v.start} and the largest entry of column ${v.target}. Then take the smaller of the two.`,
  widerThanOtherEnd: (v: Picked & Ends & { leaves: boolean }) =>
    msg`${theArc(v.arc)} is wider than any arc ${v.leaves ? `into ${v.target}` : `from ${v.start}`}, so no route can carry that much.`,
  notLargest: (v: Picked & { leaves: boolean }) =>
    msg`${theArc(v.arc)} is not the largest entry of its ${v.leaves ? 'row' : 'column'}.`,
  atNeitherEnd: (v: Picked & Ends) =>
    msg`${theArc(v.arc)} neither leaves ${v.start} nor enters ${v.target}.`,
  hasEstimate: (v: Ends) =>
    msg`Some arcs leave ${v.start} and some enter ${v.target}, so it is too early to say that.`,

  // Step 2°
  thresholdPrompt: (v: At) =>
    v.t > 1
      ? msg`The estimate is now ${equation(p(v.t), v.estimate)}. Do any arcs besides the blue ones belong to the threshold set ${G(v.t)}? Click them.`
      : msg`The estimate is ${equation('p₁', v.estimate)}. Which arcs belong to the threshold set G₁? Click them all.`,
  thresholdHint: (v: { count: number; estimate: string; before?: string }) =>
    msg`Go through the whole matrix, row by row. In all, ${counted(v.count, 'entry is', 'entries are')} at least ${v.estimate}${v.before ? ` and below ${v.before}` : ''}.`,
  lacksArcs: (v: At & { count: number; row: string }) =>
    msg`${G(v.t)} still lacks ${counted(v.count, 'arc')} of ${v.estimate} or more. ${v.count > 1 ? 'One of them' : 'It'} is in row ${v.row}.`,
  inSetBefore: (v: { t: number }) => msg`That arc was in ${G(v.t - 1)}, so it stays in the set.`,
  thresholdDone: (v: At & { count: number }) =>
    msg`${G(v.t)} holds every arc of ${v.estimate} or more, which makes ${counted(v.count, 'arc')}.`,

  // Step 3°
  treePrompt: (v: { t: number; start: string }) =>
    v.t > 1
      ? msg`Your old branches would come out the same, so keep them. Where can they go now, over the arcs of ${G(v.t)}?`
      : msg`Where can we get to from ${v.start} over the arcs of G₁? Grow every branch, one arc at a time.`,
  treeHint: (v: { count: number }) =>
    msg`The finished tree has ${counted(v.count, 'branch', 'branches')}. A branch stops at the target, at a dead end, or where it could only close a cycle.`,
  largeTreePrompt: (v: { t: number }) =>
    msg`This tree is large, so enter each vertex just once. How far can you get over the arcs of ${G(v.t)}?`,
  largeTreeHint: (v: { t: number; size: number }) =>
    msg`Follow the blue arcs from row to row, but do not go on from the target. ${I(v.t)} has ${grouped(v.size)} vertices.`,
  onceIsEnough: (v: { vertex: string }) =>
    msg`You have already reached ${v.vertex}, and once is enough here.`,
  startsElsewhere: (v: Picked & { vertex: string; hasOthers: boolean }) =>
    msg`${theArc(v.arc)} starts at ${v.vertex}, ${v.hasOthers ? 'which no branch has reached' : 'not at the end of the branch'}.`,
  pastTarget: (v: { route: string }) => msg`The branch ${v.route} has already arrived.`,
  cycle: (v: { route: string; vertex: string }) =>
    msg`The branch ${v.route} has already been to ${v.vertex}, so going there would close a cycle.`,
  goesOn: (v: { vertex: string; route?: string; isFork: boolean }) =>
    `${v.isFork ? msg`There is another arc to try at the fork at ${v.vertex}` : msg`You can still go on from ${v.vertex}`}${v.route ? msg`, on the branch ${v.route}` : ''}.`,
  treeDone: (v: At & { set: string; isInside: boolean }) =>
    msg`The reached set is ${I(v.t)} = ${v.set}. The target is ${v.isInside ? 'inside it' : `outside, so no route carries ${v.estimate}`}.`,
  branchPrompt: (v: { row: string }) =>
    msg`The branch has got as far as ${v.row}. Click every arc that it may take next.`,
  branchHint: (v: { row: string; estimate: string }) =>
    msg`Look along row ${v.row} for entries of ${v.estimate} or more. Skip the columns of the vertices that the branch has already been to.`,
  rowHasMore: (v: { row: string; count: number; hasSome: boolean }) =>
    msg`Row ${v.row} has ${v.hasSome ? counted(v.count, 'more arc') : counted(v.count, 'arc')} that the branch may take.`,
  crossingPrompt: (v: { estimate: string }) =>
    msg`Is there an arc of ${v.estimate} or more that leaves the reached set? If there is, click it.`,
  crossingHint: () => msg`Look for a blue arc that starts inside the fence and ends outside it.`,
  startsOutside: (v: Picked & { vertex: string }) =>
    msg`${theArc(v.arc)} starts at ${v.vertex}, which is outside the reached set.`,
  stillCrosses: (v: { estimate: string }) =>
    msg`An arc of ${v.estimate} or more still leaves the reached set.`,
  orderIsFree: (v: Picked) =>
    msg`${theArc(v.arc)} does leave the set. The order makes no difference, and the replay happens to take another arc first.`,

  // Step 4°
  routesPrompt: (v: { wanted?: number }) =>
    msg`Your tree holds one optimal route. ${v.wanted ? `There are many others, so grow just ${v.wanted} more` : 'Now grow the others'}, which may share vertices with the first.`,
  routesHint: () =>
    msg`Every branch that keeps to the blue arcs and ends at the target is optimal, however long it is.`,
  routesDone: (v: { count: number }) =>
    msg`The tree now holds ${counted(v.count, 'optimal route')}.`,
  capacityPrompt: (v: { route: string }) => msg`What is the capacity of the route ${v.route}?`,
  capacityHint: (v: { widths: string[] }) =>
    msg`The route’s arcs have capacities ${listed(v.widths, 12)}. How much can pass through all of them?`,
  tooMuch: (v: { amount: string }) => msg`One of the route’s arcs is narrower than ${v.amount}.`,
  tooLittle: (v: { amount: string }) => msg`Every arc of the route is wider than ${v.amount}.`,
  offRoute: (v: Picked) => msg`${theArc(v.arc)} is not on this route.`,
  capacityDone: (v: { widths: string[]; capacity: string }) =>
    msg`The route carries ${minimum(v.widths)} = ${v.capacity}.`,
  meetsEstimate: () => msg`That equals the estimate, so no route is wider.`,

  // Step 5°
  stillStand: () => msg`The marked arcs are still the best in their rows.`,
  bestInRowsPrompt: (v: { t: number; rows?: string[] }) =>
    msg`Which arc is the best way out in ${v.rows ? rowsNamed(v.rows) : `each row of ${I(v.t)}`}?`,
  bestInRowsHint: (v: { rows: string[] }) =>
    msg`Look along ${rowsNamed(v.rows)}, and skip the columns with yellow headings. Click the largest number that is left${v.rows.length > 1 ? ' in each row' : ''}.`,
  outOfReach: (v: Picked) =>
    msg`${theArc(v.arc)} starts outside the reached set, so no branch can get to it.`,
  rowHasWider: (v: Picked) => msg`${theArc(v.arc)} is a way out, but its row has a wider one.`,
  otherRow: (v: Picked & { row: string }) =>
    msg`${theArc(v.arc)} is a way out, but we are reading row ${v.row} now.`,
  tiedInRow: () => msg`That arc ties with the one that you have in its row, and one is enough.`,
  rowHasWayOut: (v: { row: string }) => msg`Row ${v.row} does have a way out.`,
  bestInRowsDone: (v: { rows: { row: string; width?: string }[] }) =>
    msg`As its best way out, ${listed(
      v.rows.map(({ row, width }) => msg`row ${row} has ${width ?? msg`none`}`),
      12
    )}.`,

  // Step 6°
  nextPrompt: (v: { t: number }) => msg`Which arc gives the next estimate, ${p(v.t + 1)}?`,
  nextHint: () =>
    msg`Look along the yellow rows, and skip the columns with yellow headings. Click the largest number that is left. If no number is left, there is no route.`,
  widerCrosses: (v: Picked) =>
    msg`${theArc(v.arc)} is a way out, but there is a wider one. If we lowered the estimate this far, we might skip the answer.`,
  narrowerMayExist: () => msg`There is still a way out, so a narrower route may exist.`,
  nextDone: (v: Picked & { t: number }) =>
    msg`Every route has to leave ${I(v.t)}, and no way out is wider than ${v.arc.name}, so the next estimate is ${equation(p(v.t + 1), v.arc.width)}.`,
  simpleHint: () => msg`Look for the largest entry that is not yet blue.`,
  simpleRule: (v: { estimate: string }) =>
    msg`The simple rule takes the largest entry below ${v.estimate}, wherever it is.`
});

/** The words on buttons, and the few that stand in a picture. */
export const labels = defineMessages('markingLabels', {
  entry,
  noRoute: () => msg`There is no route`,
  thatIsAll: () => msg`That is all`,
  restHaveNone: () => msg`The rest have none`,
  stopsHere: () => msg`It stops here`,
  thereIsNone: () => msg`There is none`,

  tooWide: () => msg`too wide for the other end`,
  notWidest: () => msg`not the widest`,
  avoidable: () => msg`a route can avoid it`,
  beginHere: () => msg`begin here`,
  wideArcLeaves: () => msg`a wide arc leaves here`,
  tooNarrow: () => msg`too narrow`,
  staysInside: () => msg`stays inside`,
  startsElsewhere: () => msg`starts elsewhere`,
  startsOutside: () => msg`starts outside`,
  pastTarget: () => msg`past the target`,
  cycle: () => msg`a cycle`,
  forksHere: () => msg`it forks here`,
  goesOn: () => msg`it goes on from here`,
  lookBack: () => msg`look at the arcs on the way here`,
  notNarrowest: () => msg`not the narrowest`,
  wayIn: () => msg`a way in, not out`,
  outOfReach: () => msg`out of reach`,
  otherRow: () => msg`another row`,
  wayOutStarts: () => msg`a way out starts here`,
  notNext: () => msg`not the next`,
  startsHere: () => msg`it starts here`
});
