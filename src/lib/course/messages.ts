// What the lessons' figures say. Their networks hold small whole numbers, which need no formatting.
import { counted, grouped, listed, minimum } from '$lib/messages/format';
import { defineMessages, mark, marked, msg, textOf, type Message } from '$lib/messages/message';
import { I, p, term, type RouteLabel } from '$lib/messages/terms';

type Load = { load: number };
type Limit = { limit: number };
type Width = { width: number };
type Trip = Load & { start: string; target: string };

const weakestBridge = mark('critical', msg`weakest bridge`);

export const say = defineMessages('course', {
  // Opening
  heaviest: (v: Trip) =>
    msg`A truck of ${v.load} tonnes reaches the ${v.target}, and no heavier truck can. You have found the widest route.`,
  couldBeHeavier: (v: Trip) =>
    msg`A truck of ${v.load} tonnes reaches the ${v.target}. Could a heavier truck get there too?`,
  getsPartWay: (v: Trip & Limit & { at: string }) =>
    msg`With ${v.load} tonnes the truck gets to the ${v.at}, but not to the ${v.target}. The strongest bridge to a new town takes only ${v.limit}.`,
  cannotLeave: (v: Trip & Limit) =>
    msg`With ${v.load} tonnes the truck cannot even leave the ${v.start}. The strongest bridge from there takes ${v.limit}.`,

  // Drive
  setOut: (v: { start: string }) => msg`Click a town next to the ${v.start} to drive there.`,
  weakest: (v: Load & { hasArrived: boolean }) =>
    marked`The ${weakestBridge} ${v.hasArrived ? 'on this route' : 'so far'} allows ${v.load} tonnes.`,
  foundWidest: () => msg`No route carries more, so you have found the best one!`,
  fewestFails: () => msg`No route has fewer bridges, and yet another route carries more.`,
  greedyFails: () =>
    msg`We took the strongest bridge at every turn, and yet another route carries more.`,
  anotherIsWider: () => msg`Another route carries more. Can you find it?`,
  driveOn: (v: { target: string }) => msg`Drive on to the ${v.target}.`,
  turnRound: () =>
    msg`Every bridge from here leads back to your own route. Click an earlier town to return to it.`,
  startAgain: (v: { start: string }) =>
    msg`The truck has arrived. Click the ${v.start} to start again.`,
  noBridge: (v: { here: string; there: string }) =>
    msg`No bridge leads from the ${v.here} to the ${v.there}. Click a neighbouring town.`,
  notOnward: () => msg`Click a bridge that leads from your route to a new town.`,

  // Unfold, OneWay, RouteBuilder
  map: () =>
    msg`The shapes of the islands and the lengths of the bridges make no difference to the load. Press Graph to leave them out.`,
  graph: () =>
    msg`What is left is called a graph. It shows which towns are joined, and the limit of each bridge. Now press Matrix.`,
  cell: (v: Width & { row: string; column: string }) =>
    v.width
      ? msg`The ${v.width} in row ${v.row} and column ${v.column} is the limit for driving from the ${v.row} to the ${v.column}.`
      : msg`The entry in row ${v.row} and column ${v.column} is empty, because no bridge leads that way.`,
  oneWay: (v: Width & { row: string; column: string }) =>
    msg`This bridge now runs only from the ${v.row} to the ${v.column}. Its ${v.width} stays in row ${v.row}, and the entry for the way back, in row ${v.column}, is empty.`,
  builtRoute: (v: { route: RouteLabel; widths: number[]; critical: string[] }) =>
    marked`The route ${v.route.name} has capacity ${minimum(v.widths)} = ${v.route.width}. Its ${v.critical.length > 1 ? marked`${mark('critical', 'critical arcs')} are` : marked`${term.criticalArc} is`} ${listed(v.critical)}.`,
  isWidest: () => msg`No route carries more than yours.`,
  widerExists: () => msg`There is a wider route. Can you find it?`,

  // Grow, WayOut
  treeComplete: (v: Width & { routes: string[] }) =>
    msg`No fork is left to try, and we have found that ${listed(v.routes)} carries ${v.width}.`,
  otherFork: (v: { here: string }) =>
    marked`That way belongs to an earlier ${term.fork}. First finish the ${term.branch} that has got as far as ${v.here}.`,
  grownAlready: (v: { here: string }) =>
    marked`You have already grown that ${term.branch}. Try another way on from ${v.here}.`,
  rowsMarked: () => marked`The ${term.bestWayOut} in each row is now marked.`,

  // Temptation
  whichToTry: (v: { estimate: number; set: string; row: string; bait: number; wayOut: number }) =>
    marked`At ${v.estimate} the ${term.reachedSet} is ${v.set}. Row ${v.row} holds both a ${v.bait} and a ${v.wayOut}. Which is worth trying next?`,
  baitTaken: (v: Width & { there: string; set: string }) =>
    marked`The ${v.width} leads back to ${v.there}, so the ${term.reachedSet} is still ${v.set}. We have spent a whole iteration for nothing.`,
  wayOutTaken: (v: Width & { set: string }) =>
    marked`The ${v.width} is a ${term.wayOut}. The ${term.reachedSet} grows to ${v.set}, and takes in the target.`,

  // Questions on an unseen network
  thresholdPrompt: (v: { start: string; target: string }) =>
    msg`What is the highest threshold at which you can still get from ${v.start} to ${v.target}?`,
  thresholdHint: () =>
    msg`Try any threshold, and the picture will show its two sets. If you are stuck, look for the widest arc that crosses the fence.`,
  thresholdTooHigh: (v: { threshold: number; set: string }) =>
    msg`At threshold ${v.threshold} the reached set is ${v.set}, and the target is not in it.`,
  thresholdTooLow: (v: { threshold: number }) =>
    msg`Threshold ${v.threshold} does reach the target, but a higher threshold reaches it too.`,
  thresholdFound: (v: { route: RouteLabel; set: string }) =>
    msg`The route ${v.route.name} carries ${v.route.width}, and any higher threshold reaches no further than ${v.set}. So p* = ${v.route.width}.`,
  stuckPrompt: (v: { estimate: number; set: string }) =>
    msg`We have tried ${p(1)} = ${v.estimate}, and are stuck in ${I(1)} = ${v.set}. Which arc gives the next estimate?`,
  routesPrompt: (v: { estimate: number; start: string; target: string }) =>
    msg`The estimate has come down to ${v.estimate}. Which routes from ${v.start} to ${v.target} carry that much? Grow every branch, one arc at a time.`,

  // RouteRanking, CycleCutter
  ranked: (v: { rank: number; all: number; route: RouteLabel; ties: number; isBest: boolean }) =>
    msg`Route ${v.rank} of ${v.all} is ${v.route.name}, which carries ${v.route.width}. ${v.ties ? `It ties with ${counted(v.ties, 'other')}` : 'No other route ties with it'}${v.isBest ? ', and none is wider' : ''}.`,
  walkWithCycle: (v: Load & { cycle: string }) =>
    marked`On its way, the truck goes round the cycle ${v.cycle}. The ${weakestBridge} of the whole trip allows ${v.load} tonnes.`,
  cycleCut: (v: Load) =>
    marked`What is left is a route, and it uses no bridge that the longer trip did not. Its ${weakestBridge} allows ${v.load} tonnes.`,

  // TwoRules
  bothBegin: (v: { value: number }) =>
    msg`Both rules begin with the first estimate, ${v.value}, and both get stuck. Press Play to see what each tries next.`,
  paperTakes: (v: { value: number; isDone: boolean }) =>
    marked`The paper’s rule takes the ${term.widestWayOut}, ${v.value}${v.isDone ? ', and is done' : ''}.`,
  simpleTries: (v: { value: number; waste?: { arc: string; isInside: boolean } }) =>
    marked`The simple rule tries ${v.value}${v.waste ? marked`, but ${v.waste.arc} ${v.waste.isInside ? 'leads nowhere new' : 'is out of reach'}, so the ${term.reachedSet} stays the same` : ''}.`,
  simpleArrives: (v: { value: number; rounds: number; papers: number }) =>
    msg`The simple rule gets to ${v.value} at last, after ${counted(v.rounds, 'improvement')}. The paper’s rule needed ${v.papers}.`,

  // Squeeze
  fenceHolds: (v: Width) =>
    marked`The ${term.widestWayOut} through this ${term.fence} takes ${v.width}, so no route carries more.`,
  routeCarries: (v: Width) => msg`This route carries ${v.width}, so the answer is at least that.`,
  bounds: ({ lower, upper }: { lower: number; upper: number }) =>
    lower === upper
      ? marked`You have a ${term.fence} and a route that meet at ${lower}, which proves that ${lower} is the answer.`
      : msg`So far, you know that the answer ${lower ? `lies between ${lower} and` : 'is at most'} ${upper}.`,

  // Sweep
  connects: (v: Width & { pairs: number }) =>
    v.pairs
      ? msg`That connects ${counted(v.pairs, 'pair')} for the first time, so ${v.pairs > 1 ? 'the answer for each of them' : 'its answer'} is ${v.width}.`
      : msg`That connects no new pair, so the table stays as it was.`,

  // Election
  elected: ({ winners }: { winners: string[] }) =>
    winners.length > 1
      ? msg`${listed(winners)} tie.`
      : msg`With these votes, ${winners[0]} is elected.`,
  noCycle: () => msg`These wins form no cycle.`,
  cycleOfWins: (v: { wins: string[][]; votes: number }) =>
    marked`${listed(v.wins.map(([winner, loser]) => msg`${winner} beats ${loser}`))}, so the wins form a cycle. Its ${term.criticalArc} has ${grouped(v.votes)} votes.`,
  routeOfWins: (v: { route: RouteLabel }) =>
    msg`The route ${v.route.name} has capacity ${v.route.width}.`,
  noRouteOfWins: (v: { from: string; to: string }) => msg`No route leads from ${v.from} to ${v.to}.`
});

/** Titles, and the few words that stand in a picture or on a scale. */
export const labels = defineMessages('courseLabels', {
  weakest: () => msg`weakest`,
  criticalArc: () => msg`critical arc`,
  thresholdSet: () => msg`threshold set G`,
  reachedSet: () => msg`reached set I`,
  fork: () => msg`fork`,
  deadEnd: () => msg`dead end`,
  cycle: () => msg`a cycle`,
  theWayOut: () => msg`the widest way out`,
  aWayOut: () => msg`a way out`,
  noWayOut: () => msg`no way out`,
  backIn: () => msg`leads back in`,
  beyondTarget: () => msg`beyond the target`,
  outOfReach: () => msg`out of reach`,
  staysInside: () => msg`stays inside`,
  notWidest: () => msg`not the widest`,
  noUse: () => msg`no use`,

  valuesTried: (v: { remarks: { at: number; text: Message }[] }) =>
    msg`The values tried so far. ${v.remarks.map(({ at, text }) => `${at}: ${textOf(text)}.`).join(' ')}`,
  arrives: () => msg`arrives`,
  wasted: () => msg`wasted`,

  rulesSubject: () => msg`The paper’s rule and the simple rule`,
  simpleRuleAt: (v: { value: number }) => msg`The simple rule at ${v.value}`,
  twoRules: (v: { paper: number[]; simple: number[] }) =>
    msg`The paper’s rule: ${v.paper.join(', ')}. The simple rule: ${v.simple.join(', ')}.`,
  papersRule: () => msg`paper’s rule`,
  simpleRule: () => msg`simple rule`,

  bounds: (v: { lower: number; upper: number }) =>
    msg`The answer is at least ${v.lower} and at most ${v.upper}.`,
  bestFence: () => msg`best fence`,
  bestRoute: (v: Width) => (v.width ? msg`best route` : msg`no route yet`),
  impossible: () => msg`impossible`,
  possible: () => msg`possible`,

  sweepSubject: () => msg`The greatest capacity of every pair`,
  sweepTitle: (v: { known: number; all: number }) => msg`${v.known} of ${v.all} pairs`
});
