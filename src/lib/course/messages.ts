// What the lessons' figures say. Their networks hold small whole numbers, which need no formatting.
import { counted, listed } from '$lib/messages/format';
import { defineMessages, mark, marked, textOf, type Message } from '$lib/messages/message';
import { term, town, towns, type Town, type RouteLabel } from '$lib/messages/terms';

type Load = { load: number };
type Limit = { limit: number };
type Here = { here: string };
type There = { there: string };
type Trip = Load & { start: Town; target: Town };

const bridgesOpen = ({ limit, count }: Limit & { count: number }): string =>
  count > 1 ? `The ${count} bridges of ${limit} tonnes open` : `The ${limit}-tonne bridge opens`;
const estimateIs = (v: { estimate: number; hasFallen: boolean }): string =>
  v.hasFallen ? `Yes: the estimate falls to ${v.estimate}` : `The estimate is ${v.estimate}`;

export const say = defineMessages('course', {
  sameEnds: () => 'Choose two different towns.',

  // Opening
  heaviest: (v: Trip) =>
    `${v.load} tonnes reach ${town(v.target)}, and no heavier truck can. You have found the widest route.`,
  couldBeHeavier: (v: Trip) =>
    `${v.load} tonnes reach ${town(v.target)}. Could a heavier truck get there too?`,
  getsPartWay: (v: Trip & Limit & { at: Town }) =>
    `With ${v.load} tonnes the truck gets to ${town(v.at)}, but not to ${town(v.target)}. The strongest bridge to a new island takes only ${v.limit}.`,
  cannotLeave: (v: Trip & Limit) =>
    `With ${v.load} tonnes the truck cannot even leave ${town(v.start)}. The strongest bridge out takes ${v.limit}.`,

  // Drive
  pickIsland: (v: { start: Town }) => `Pick an island next to ${town(v.start)} to drive there.`,
  weakest: (v: Load & { hasArrived: boolean }) =>
    marked`The ${term.weakestBridge} ${v.hasArrived ? 'sets the load:' : 'so far allows'} ${v.load} tonnes.`,
  foundWidest: () => 'No route carries more. You have found the widest route!',
  fewestFails: () => 'No route has fewer bridges, yet another carries more.',
  greedyFails: () => 'This takes the widest bridge at every turn, yet another route carries more.',
  anotherIsWider: () => 'Another route carries more.',
  driveOn: (v: { target: Town }) => `Drive on to ${town(v.target)}.`,
  turnRound: () => 'Every bridge from here leads back. Pick an earlier island to turn round.',
  startAgain: (v: { start: Town }) =>
    `The truck has arrived. Pick ${town(v.start)} to start again.`,
  noBridge: (v: { here: Town; there: Town }) =>
    `No bridge leads from ${town(v.here)} to ${town(v.there)}. Pick a neighbouring island.`,
  pickBridge: () => 'Pick a bridge that leads from your route to a new island.',

  // Unfold, OneWay, RouteBuilder
  map: () =>
    'The shapes of the islands, the sea and the lengths of the bridges make no difference to the load.',
  graph: () =>
    'What is left is a graph. Each island is a vertex, and each bridge has a capacity: its weight limit.',
  cell: (v: Limit & { row: string; column: string; arc: string }) =>
    v.limit
      ? `Row ${v.row}, column ${v.column} holds ${v.limit}, the capacity of ${v.arc}. The row is where you start, and the column is where you arrive.`
      : `Row ${v.row}, column ${v.column} is empty: no bridge leads that way.`,
  oneWay: (v: { arc: RouteLabel; row: string; column: string }) =>
    `Only ${v.arc.name} is allowed. Its ${v.arc.width} stands in row ${v.row}, column ${v.column}. The way back, in row ${v.column}, is now empty.`,
  builtRoute: (v: { route: RouteLabel; widths: number[]; critical: string[] }) =>
    marked`${v.route.name} has capacity min(${v.widths.join(', ')}) = ${v.route.width}. Its ${v.critical.length > 1 ? marked`${mark('critical', 'critical arcs')} are` : marked`${term.criticalArc} is`} ${listed(v.critical)}.`,
  isWidest: () => 'No route carries more: you have found a widest one.',
  widerExists: () => 'A wider route exists. Can you find it?',

  // Threshold
  noneBears: () => 'No bridge bears this load.',
  noneOpens: (v: Load & Limit) =>
    `No bridge has a limit of ${v.load}, so the same ones are open as at ${v.limit}.`,
  opens: (v: Limit & { count: number; gained: Town[] }) =>
    v.gained.length
      ? marked`${bridgesOpen(v)}, and the ${term.fence} takes in ${towns(v.gained)}.`
      : marked`${bridgesOpen(v)}, but the ${term.fence} stays put: a wasted step.`,
  firstToArrive: (v: { target: Town }) =>
    `This is the first load to reach ${town(v.target)}, so it is the answer.`,
  tooLight: (v: { target: Town }) =>
    `The truck reaches ${town(v.target)}, but so would a heavier one.`,
  trappedOn: (v: { reached: Town[] }) =>
    v.reached[0].isIsland
      ? `The truck is trapped on ${counted(v.reached.length, 'island')}.`
      : `The truck reaches only ${towns(v.reached)}.`,

  // FirstEstimate
  maxima: (v: { start: Town; target: Town; out: number; into: number }) =>
    v.start.isIsland
      ? marked`The ${term.widestWayOut} of ${town(v.start)} takes ${v.out}, and the ${term.widestWayIn} to ${town(v.target)} takes ${v.into}.`
      : marked`The ${term.widestWayOut}, in row ${v.start.name}, is ${v.out}, and the ${term.widestWayIn}, in column ${v.target.name}, is ${v.into}.`,
  firstEstimate: (v: { value: number; areEqual: boolean }) =>
    `The truck must pass both ends, so the first estimate is ${v.areEqual ? '' : 'the smaller, '}${v.value}.`,

  // Grow
  target: (v: { at: Town }) => marked`The ${term.branch} has reached ${town(v.at)}, the target.`,
  'dead-end': (v: { at: Town }) =>
    marked`No open bridge leads on from ${town(v.at)}: a ${term.deadEnd}.`,
  cycle: (v: { at: Town }) =>
    marked`From ${town(v.at)} the only open bridge leads back into this ${term.branch}. That would close a cycle, so it stops.`,
  backAtFork: (v: { at: Town }) =>
    marked`Back at the ${term.fork}, pick another way on from ${town(v.at)}.`,
  treeComplete: (v: Load & { routes: string[] }) =>
    `The tree is complete, and ${listed(v.routes)} carries ${v.load}.`,
  waysOn: (v: Load & { at: Town; count: number }) =>
    marked`${v.at.isIsland ? 'From' : 'In the row of'} ${town(v.at)}, ${
      v.count > 1
        ? marked`${v.count > 2 ? 'several' : 'two'} bridges are ${term.wideEnough} for ${v.load} tonnes, so the ${term.branch} ${term.forks}. Pick the town at the end of one.`
        : marked`one bridge is ${term.wideEnough} and leads somewhere new. Pick the town at its end.`
    }`,
  thatIsCycle: (v: { at: Town }) =>
    marked`That is the cycle: the ${term.branch} has been to ${town(v.at)}, so it may not go back.`,
  pickBridgeAt: (v: { at: Town }) =>
    marked`The ${term.branch} goes on from ${town(v.at)}. Pick a bridge that starts there.`,
  pickNext: (v: Here) =>
    marked`The ${term.branch} goes on from ${v.here}. Pick the town that it goes to.`,
  beenThere: (v: There) =>
    marked`This ${term.branch} has been to ${v.there} already. Going back would close a cycle.`,
  otherArm: (v: Here) =>
    marked`That belongs to another arm of a ${term.fork}. The ${term.branch} in hand goes on from ${v.here}: finish it first.`,
  noBridgeOn: (v: Here & There) =>
    marked`The ${term.branch} goes on from ${v.here}, and no bridge leads from there to ${v.there}.`,
  bridgeTooWeak: (v: Here & There & Limit & Load) =>
    `The bridge from ${v.here} to ${v.there} takes only ${v.limit}, so it is closed to ${v.load} tonnes.`,
  grownAlready: (v: Here) =>
    marked`You have grown that ${term.branch} already. The ${term.fork} at ${v.here} has another arm.`,

  // WayOut
  estimateArrives: (v: { estimate: number; hasFallen: boolean; target: Town }) =>
    `${estimateIs(v)}, and the truck reaches ${town(v.target)}. No route beats an estimate, so ${v.estimate} is the answer.`,
  trappedOnMap: (v: { estimate: number; hasFallen: boolean }) =>
    marked`${estimateIs(v)}, and the truck is ${v.hasFallen ? 'still ' : ''}trapped. Pick the ${term.widestWayOut} through the ${term.fence}.`,
  trappedInRows: (v: { estimate: number; hasFallen: boolean; rows: string[] }) =>
    marked`${estimateIs(v)}, and the truck is trapped in ${listed(v.rows)}. Pick the ${term.widestWayOut}: the largest entry of those rows that is in another column.`,
  candidatesMarked: () => marked`Each row’s ${term.candidate} is now marked.`,
  noBridgeThere: () => 'There is no bridge there.',
  startsOutside: (v: Limit & { at: Town }) =>
    marked`The ${v.limit} starts at ${town(v.at)}, outside the ${term.fence}, so the truck cannot get to it.`,
  openAlready: (v: Limit) =>
    marked`The ${v.limit} is open already, and stays inside the ${term.fence}.`,
  leadsInside: (v: Limit & { at: Town }) =>
    marked`The ${v.limit} leads to ${town(v.at)}, inside the ${term.fence}. Opening it would reach nothing new.`,
  notWidest: (v: Limit) =>
    marked`The ${v.limit} does cross the ${term.fence}, but a wider bridge does too. Falling to ${v.limit} might skip the answer.`,

  // Temptation
  whichToOpen: (v: { estimate: number; set: string; row: string; bait: number; wayOut: number }) =>
    marked`At ${v.estimate} the ${term.fence} holds ${v.set}. Row ${v.row} offers a ${v.bait} and a ${v.wayOut}. Which is worth opening?`,
  baitTaken: (v: Limit & There & { set: string }) =>
    marked`The ${v.limit} leads back to ${v.there}. The ${term.fence} still holds just ${v.set}: a whole iteration for nothing.`,
  wayOutTaken: (v: Limit & { set: string }) =>
    marked`The ${v.limit} crosses the ${term.fence}, which swells to ${v.set} and takes in the target.`,

  // RouteRanking, CycleCutter
  ranked: (v: { rank: number; all: number; route: RouteLabel; ties: number; isBest: boolean }) =>
    `Route ${v.rank} of ${v.all}: ${v.route.name} carries ${v.route.width}. ${v.ties ? `It ties with ${counted(v.ties, 'other')}` : 'No other route ties with it'}${v.isBest ? ', and none is wider' : ''}.`,
  walkWithCycle: (v: Load & { cycle: string }) =>
    marked`This walk goes round the cycle ${v.cycle} on its way. Its ${term.weakestBridge} allows ${v.load} tonnes.`,
  cycleCut: (v: Load) =>
    marked`What is left is a route, with no bridge that the walk lacked. Its ${term.weakestBridge} allows ${v.load} tonnes.`,

  // TwoRules
  bothBegin: (v: { value: number }) =>
    `Both rules begin at the first estimate, ${v.value}, and the truck is trapped. Step on to see where each goes next.`,
  paperTakes: (v: { value: number; isDone: boolean }) =>
    marked`The paper’s rule takes the ${term.widestWayOut}, ${v.value}${v.isDone ? ', and is done' : ''}.`,
  simpleTries: (v: { value: number; waste?: { arc: string; isInside: boolean } }) =>
    marked`The simple rule tries ${v.value}${v.waste ? marked`, but ${v.waste.arc} ${v.waste.isInside ? 'stays inside' : 'is out of reach'}, so the ${term.fence} stays put` : ''}.`,
  simpleArrives: (v: { value: number; rounds: number; papers: number }) =>
    `The simple rule gets to ${v.value} at last, after ${counted(v.rounds, 'improvement')}. The paper’s rule needed ${v.papers}.`,

  // Squeeze
  endsAreFixed: () =>
    marked`The start is always inside the ${term.fence}, and the target always outside. Pick another town.`,
  fenceHolds: (v: Limit) =>
    marked`The ${term.widestWayOut} of this ${term.fence} is ${v.limit}, so no route carries more.`,
  routeCarries: (v: Load) => `This route carries ${v.load}, so the answer is at least that.`,
  pickTowns: (v: { at: Town; target: Town }) =>
    `Pick towns one after another, from ${town(v.at)} on to ${town(v.target)}.`,
  bounds: ({ floor, ceiling }: { floor: number; ceiling: number }) =>
    floor === ceiling
      ? marked`A ${term.fence} and a route meet at ${floor}, which proves that it is the answer.`
      : `So far, the answer ${floor ? `lies between ${floor} and` : 'is at most'} ${ceiling}.`,

  // Sweep, ArcRemover
  allClosed: () =>
    'Every bridge is closed, and the table of answers is empty. Step on to open the widest bridge.',
  sweep: (v: Limit & { count: number; pairs: number }) =>
    v.pairs
      ? `${bridgesOpen(v)}. That connects ${counted(v.pairs, 'pair')} for the first time, so ${v.pairs > 1 ? 'each of them gets' : 'that pair gets'} ${v.limit}.`
      : `${bridgesOpen(v)}. That connects no new pair, so the table stays as it was.`,
  tableFull: () => 'The table is full, and no weaker bridge is needed.',
  stillThrough: (v: Load & { count: number; all: number; routes: string[] }) =>
    `With ${v.count} of ${v.all} possible arcs, the most that gets through is ${v.load}, by ${listed(v.routes, 1)}.`,
  cutOff: (v: { count: number; all: number; start: Town; target: Town }) =>
    marked`With ${v.count} of ${v.all} possible arcs, none leads out of the ${term.fence}. So there is no route from ${town(v.start)} to ${town(v.target)}.`,

  // Election
  elected: ({ winners }: { winners: string[] }) =>
    winners.length > 1
      ? `${listed(winners)} tie.`
      : `${winners[0]} is elected, since no rival’s best chain beats its own.`,
  noCircle: () => 'The wins make no circle.',
  circle: (v: { wins: string[][]; votes: number }) =>
    marked`${listed(v.wins.map(([winner, loser]) => `${winner} beats ${loser}`))}: a circle. Its ${mark('critical', 'weakest win')} has ${v.votes} votes.`,
  chain: (v: { chain: RouteLabel }) => `${v.chain.name} has strength ${v.chain.width}.`,
  noChain: (v: { from: string; to: string }) => `No chain of wins leads from ${v.from} to ${v.to}.`
});

/** Titles, and the few words that stand in a picture or on a scale. */
export const labels = defineMessages('courseLabels', {
  weakest: () => 'weakest',
  weakestWin: () => 'weakest win',
  fork: () => 'fork',
  deadEnd: () => 'dead end',
  cycle: () => 'a cycle',
  wayOut: () => 'widest way out',
  wayIn: () => 'widest way in',
  wayOutAndIn: () => 'widest way out, and in',
  theWayOut: () => 'the widest way out',
  aWayOut: () => 'a way out',
  noWayOut: () => 'no way out',
  backIn: () => 'back in',
  beyondTarget: () => 'beyond the target',
  outOfReach: () => 'out of reach',
  staysInside: () => 'stays inside',
  notWidest: () => 'not the widest',
  noUse: () => 'no use',

  limits: (v: { remarks: { at: number; text: Message }[] }) =>
    `The ladder of limits. ${v.remarks.map(({ at, text }) => `${at}: ${textOf(text)}.`).join(' ')}`,
  load: (v: Load) => `load ${v.load}`,
  gains: (v: { gained: Town[] }) =>
    `+ ${v.gained.map((each) => (each.isIsland ? each.name : town(each))).join(', ')}`,
  arrives: () => 'arrives',
  wasted: () => 'wasted',

  rulesSubject: () => 'The paper’s rule and the simple rule',
  simpleRuleAt: (v: { value: number }) => `The simple rule at ${v.value}`,
  twoRules: (v: { paper: number[]; simple: number[] }) =>
    `The paper’s rule: ${v.paper.join(', ')}. The simple rule: ${v.simple.join(', ')}.`,
  papersRule: () => 'paper’s rule',
  simpleRule: () => 'simple rule',

  bounds: (v: { floor: number; ceiling: number }) =>
    `The answer is at least ${v.floor} and at most ${v.ceiling}.`,
  bestFence: () => 'best fence',
  bestRoute: (v: Load) => (v.load ? 'best route' : 'no route yet'),
  tooHeavy: () => 'too heavy',
  getsThrough: () => 'gets through',

  sweepSubject: () => 'The greatest capacity of every pair',
  sweepTitle: (v: { known: number; all: number }) => `${v.known} of ${v.all} pairs`
});
