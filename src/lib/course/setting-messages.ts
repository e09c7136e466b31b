// What a figure says that is drawn both on the island map and on Table 1. The map has the story's words.
import { counted, grouped, listed } from '$lib/messages/format';
import { defineMessages, mark, marked, msg, type Words } from '$lib/messages/message';
import { term } from '$lib/messages/terms';
import { isMap } from '$lib/network/examples';
import type { Network } from '$lib/network/network';

type At = { at: string };
type Step = { here: string; there: string };
type Width = { width: number };
type Threshold = { threshold: number };
type Opened = Width & { count: number };
type Estimate = { estimate: number; hasFallen: boolean };
type Maxima = { start: string; target: string; out: number; into: number };
type Left = { count: number; all: number };

const town = (name: string): string => msg`the ${name}`;
const bridgesOpen = ({ width, count }: Opened): string =>
  count > 1
    ? msg`The ${grouped(count)} bridges of ${width} tonnes open`
    : msg`The ${width}-tonne bridge opens`;
const vertices = (names: string[]): string =>
  msg`${names.length > 1 ? 'vertices' : 'vertex'}\u00a0${listed(names)}`;
const arcsJoin = ({ width, count }: Opened): Words =>
  marked`${count > 1 ? `The ${grouped(count)} arcs of ${width} join` : `The arc of ${width} joins`} the ${term.thresholdSet}`;
const widestArc = mark('candidate', msg`widest arc`);
const strongestBridge = mark('candidate', msg`strongest bridge`);

const onMap = defineMessages('map', {
  sameEnds: () => msg`Choose two different towns.`,

  // Threshold
  thresholdName: () => msg`Load`,
  thresholdAt: () => msg`load`,
  gains: (v: { gained: string[] }) => `+ ${v.gained.join(', ')}`,
  noneWide: () => msg`No bridge can bear this load.`,
  noneJoins: (v: Threshold & Width) =>
    msg`No bridge has a limit of ${v.threshold}, so the same bridges are open as at ${v.width}.`,
  joins: (v: Opened & { gained: string[] }) =>
    v.gained.length
      ? marked`${bridgesOpen(v)}, and the ${term.fence} takes in ${listed(v.gained.map(town))}.`
      : msg`${bridgesOpen(v)}, but the truck can get no further than before.`,
  firstToArrive: (v: At) =>
    msg`This is the heaviest load that reaches the ${v.at}, so it is the answer.`,
  tooLow: (v: At) => msg`The truck reaches the ${v.at}, but a heavier truck would reach it too.`,
  stuck: (v: At) => msg`The truck cannot reach the ${v.at}.`,

  // FirstEstimate
  maxima: (v: Maxima) =>
    marked`The ${strongestBridge} from the ${v.start} takes ${v.out} tonnes, and the strongest into the ${v.target} takes ${v.into}.`,
  firstEstimate: (v: { value: number }) =>
    msg`The truck has to get past both ends, so it is no use trying more than ${v.value}.`,
  fromStart: () => msg`strongest from the start`,
  intoTarget: () => msg`strongest into the target`,
  atBothEnds: () => msg`strongest at both ends`,

  // Grow
  target: (v: At) => marked`This ${term.branch} has reached the ${v.at}.`,
  'dead-end': (v: At) =>
    marked`No open bridge leads on from the ${v.at}, so this is a ${term.deadEnd}.`,
  cycle: (v: At) => msg`From the ${v.at}, the only open bridge leads back to a town on this route.`,
  backAtFork: (v: At) =>
    marked`Go back to the ${term.fork} at the ${v.at}, and click the town on its other side.`,
  waysOn: (v: At & Threshold & { count: number }) =>
    v.count > 1
      ? marked`From the ${v.at}, ${grouped(v.count)} bridges can bear ${v.threshold} tonnes, so the route ${term.forks}. Which town will you try first?`
      : msg`From the ${v.at}, one open bridge leads somewhere new. Click the town at its far end.`,
  goesOnFrom: (v: At) => msg`Your route goes on from the ${v.at}. Click the town that comes next.`,
  beenThere: (v: At) => msg`This route has already been to the ${v.at}, so it may not go back.`,
  noArcOn: (v: Step) =>
    msg`Your route goes on from the ${v.here}, and no bridge leads from there to the ${v.there}.`,
  tooNarrow: (v: Step & Width & Threshold) =>
    msg`The bridge from the ${v.here} to the ${v.there} takes only ${v.width} tonnes, and the truck weighs ${v.threshold}.`,

  // WayOut
  arrives: (v: Estimate & At) =>
    msg`Yes. With ${v.estimate} tonnes the truck reaches the ${v.at}. No route can beat an estimate, so ${v.estimate} is the answer.`,
  whichNext: (v: Estimate) =>
    msg`${v.hasFallen ? `Yes. With ${v.estimate} tonnes the truck gets further, but it is stuck again` : `With ${v.estimate} tonnes the truck is stuck`}. Which bridge should we open next? Click its sign.`,
  noArcThere: () => msg`There is no bridge there.`,
  startsOutside: (v: Width) =>
    marked`The ${v.width}-tonne bridge lies outside the ${term.fence}, so the truck cannot get to it.`,
  inSetAlready: (v: Width) =>
    marked`The ${v.width}-tonne bridge is already open, and it does not cross the ${term.fence}.`,
  leadsInside: (v: Width & At) =>
    marked`The ${v.width}-tonne bridge joins two towns inside the ${term.fence}, so opening it would get the truck no further.`,
  notWidest: (v: Width) =>
    marked`The ${v.width}-tonne bridge does cross the ${term.fence}, but so does a stronger one. If we went straight down to ${v.width}, we might skip the answer.`,

  // Squeeze
  critical: () => msg`weakest`,
  endsAreFixed: () =>
    marked`The start always stays inside the ${term.fence}, and the target outside. Click another town.`,
  buildRoute: (v: Step) =>
    msg`Click one town after another, to drive from the ${v.here} to the ${v.there}.`,

  // Sweep, ArcRemover
  noneYet: () =>
    msg`Every bridge is closed, so the table of answers is empty. Press Play to open the strongest bridge.`,
  sweeps: (v: Opened) => `${bridgesOpen(v)}.`,
  tableFull: () => msg`The table is now full, so the weaker bridges are never needed.`,
  stillThrough: (v: Left & Width & { routes: string[] }) =>
    msg`With ${counted(v.count / 2, 'bridge')} open, the heaviest load is ${v.width} tonnes, by ${listed(v.routes, 1)}.`,
  cutOff: (v: Step) =>
    marked`No open bridge crosses the ${term.fence}, so there is no route from the ${v.here} to the ${v.there}.`,
  closeCritical: () => msg`Close the route’s weakest bridge`
});

const onTable: typeof onMap = defineMessages('table', {
  sameEnds: () => msg`Choose two different vertices.`,

  thresholdName: () => msg`Threshold`,
  thresholdAt: () => msg`threshold`,
  gains: (v: { gained: string[] }) => `+ ${v.gained.join(', ')}`,
  noneWide: () => marked`No arc is this wide, so the ${term.thresholdSet} is empty.`,
  noneJoins: (v: Threshold & Width) =>
    marked`No arc has capacity ${v.threshold}, so the ${term.thresholdSet} is the same as at ${v.width}.`,
  joins: (v: Opened & { gained: string[] }) =>
    marked`${arcsJoin(v)}, ${v.gained.length ? marked`and the ${term.reachedSet} gains ${vertices(v.gained)}` : marked`but the ${term.reachedSet} stays the same`}.`,
  firstToArrive: (v: At) =>
    msg`This is the highest threshold that reaches vertex ${v.at}, so it is the answer.`,
  tooLow: (v: At) => msg`We reach vertex ${v.at}, but a higher threshold would reach it too.`,
  stuck: (v: At) => msg`At this threshold we cannot reach vertex ${v.at}.`,

  maxima: (v: Maxima) =>
    marked`The ${widestArc} from ${v.start} is the ${v.out} in row ${v.start}, and the widest into ${v.target} is the ${v.into} in column ${v.target}.`,
  firstEstimate: (v: { value: number }) =>
    msg`A route has to get past both ends, so the first estimate is ${v.value}.`,
  fromStart: () => msg`widest from the start`,
  intoTarget: () => msg`widest into the target`,
  atBothEnds: () => msg`widest at both ends`,

  target: (v: At) => marked`This ${term.branch} has reached the target, vertex ${v.at}.`,
  'dead-end': (v: At) => marked`Row ${v.at} has no blue entry, so this is a ${term.deadEnd}.`,
  cycle: (v: At) =>
    marked`The only blue entry in row ${v.at} leads back into this ${term.branch}. That would close a cycle, so the branch stops.`,
  backAtFork: (v: At) =>
    marked`Go back to the ${term.fork} at vertex ${v.at}, and click another of its arcs.`,
  waysOn: (v: At & Threshold & { count: number }) =>
    v.count > 1
      ? marked`Row ${v.at} has ${grouped(v.count)} entries of ${v.threshold} or more that lead somewhere new, so the ${term.branch} ${term.forks}. Which will you try first?`
      : msg`In row ${v.at}, one entry of ${v.threshold} or more leads somewhere new. Click it.`,
  goesOnFrom: (v: At) =>
    marked`The ${term.branch} goes on from vertex ${v.at}. Click a blue entry in that row.`,
  beenThere: (v: At) =>
    marked`This ${term.branch} has already been to vertex ${v.at}, so going there would close a cycle.`,
  noArcOn: (v: Step) =>
    marked`The ${term.branch} goes on from vertex ${v.here}, and no arc leads from there to ${v.there}.`,
  tooNarrow: (v: Step & Width & Threshold) =>
    msg`The arc from ${v.here} to ${v.there} has capacity ${v.width}, which is below the estimate of ${v.threshold}.`,

  arrives: (v: Estimate & At) =>
    msg`Yes. At ${v.estimate} we reach vertex ${v.at}. No route can beat an estimate, so ${v.estimate} is the answer.`,
  whichNext: (v: Estimate) =>
    msg`${v.hasFallen ? `Yes. At ${v.estimate} we get further, but we are stuck again` : `At ${v.estimate} we are stuck`}. Look along the yellow rows, and skip the columns with yellow headings. Click the largest number that is left.`,
  noArcThere: () => msg`There is no arc there.`,
  startsOutside: (v: Width) =>
    marked`The ${v.width} is not in a yellow row. It starts outside the ${term.reachedSet}, so we cannot get to it.`,
  inSetAlready: (v: Width) =>
    marked`The ${v.width} is already in the ${term.thresholdSet}, and it leads to a vertex that we have reached.`,
  leadsInside: (v: Width & At) =>
    msg`The ${v.width} is under a yellow heading. It leads to vertex ${v.at}, which we have already reached.`,
  notWidest: (v: Width) =>
    marked`The ${v.width} is a ${term.wayOut}, but there is a wider one. If we went straight down to ${v.width}, we might skip the answer.`,

  critical: () => msg`critical arc`,
  endsAreFixed: () =>
    msg`A cut always holds the start, and never the target. Click another vertex.`,
  buildRoute: (v: Step) =>
    msg`Click one vertex after another, to build a route from ${v.here} to ${v.there}.`,

  noneYet: () =>
    marked`The ${term.thresholdSet} is empty, and so is the table of answers. Press Play to add the widest arc.`,
  sweeps: (v: Opened) => marked`${arcsJoin(v)}.`,
  tableFull: () => msg`The table is now full, so the narrower arcs are never needed.`,
  stillThrough: (v: Left & Width & { routes: string[] }) =>
    msg`With ${grouped(v.count)} of the ${v.all} arcs left, the greatest capacity is ${v.width}, by ${listed(v.routes, 1)}.`,
  cutOff: (v: Step) =>
    marked`The ${term.reachedSet} has no way out, so there is no route from ${v.here} to ${v.there}.`,
  closeCritical: () => msg`Close the critical arc`
});

export const sayOn = (network: Network): typeof onMap => (isMap(network) ? onMap : onTable);
