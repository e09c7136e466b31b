// What each lesson says, with its numbers filled in by the solver. A lesson must contain every
// phrase of its list. `given` holds numbers that it makes up, as in a question, or quotes.
import { runOf } from '$lib/algorithms/kotov/run';
import { networkOfList } from '$lib/course/disguises/arc-list';
import { FIRST_GRID, FIRST_LIST } from '$lib/course/disguises/examples';
import { networkOfGrid } from '$lib/course/disguises/grid';
import { roundsOf } from '$lib/course/disguises/rounds';
import { MATRICES, measure, PAIRS } from '$lib/course/experiment';
import { crossingOf } from '$lib/course/flood/crossing';
import { landscapeOf, OPENING } from '$lib/course/flood/landscape';
import { ballots, candidates, problemOf } from '$lib/course/models/setting';
import { allPairs, optimalRoutes, solve } from '$lib/index';
import { grouped, listed } from '$lib/messages/format';
import { withCapacity } from '$lib/network/build';
import { islands, onTable1, table1 } from '$lib/network/examples';
import { arcsOf, capacityOf, countArcs } from '$lib/network/network';
import { capacitiesAlong, routeCapacity } from '$lib/network/route';
import { checkRoute, reach } from '$lib/solver/reach';
import { record } from '$lib/solver/rivals/record';
import { widenings } from '$lib/solver/sensitivity';
import { BRANCH_LIMIT } from '$lib/solver/tree';
import * as relatives from '$lib/solver/relatives';
import { writtenIn } from '$lib/timeline/formula';
import { linesOf } from '$lib/timeline/working';

const c = (i, j) => capacityOf(table1, i - 1, j - 1);
const route = (...vertices) => vertices.map((vertex) => vertex - 1);
const names = (vertices, joint) => vertices.map((vertex) => vertex + 1).join(joint);
const arrowed = (vertices) => names(vertices, ' → ');
const best = (from, to, network = table1) => solve(network, from - 1, to - 1).capacity;
const routes = (from, to) => [...optimalRoutes(table1, from - 1, to - 1)];
const iterations = (from, to, rule) => runOf(onTable1(from, to), rule).iterations;
const N = (size) => Number(relatives.countRoutes(size));
const trip = problemOf();
const onMap = solve(islands, trip.from, trip.to);
const ARCS = countArcs(table1);

/** A line of the solver's working, in the lessons' TeX. */
function lineOf(from, to, key, part = (line) => line) {
  const run = runOf(onTable1(from, to));
  const line = linesOf(run.frameAt(run.length).working).find((line) => line.key === key);
  const signs = {
    '{': '\\{',
    '}': '\\}',
    ',': ', ',
    ';': ';\\ ',
    '−': ' - ',
    '=': ' = ',
    '⇒': ' \\ \\Rightarrow\\ ',
    '■': ' \\ {\\scriptstyle\\blacksquare}\\ '
  };
  const script = {
    sign: (sign) => signs[sign] ?? `\\${sign}`,
    letter: ({ letter, index }) => `${letter}_${index.length ? `{${names(index, '')}}` : index}`,
    number: String,
    vertex: (vertex) => vertex + 1,
    arrow: (capacity) => ` \\xrightarrow[${capacity}]{} `
  };
  return writtenIn(script, part(line).formula).join('');
}

const claims = {
  'the-problem': () => [
    `\\min\\{${capacitiesAlong(table1, route(1, 4, 5, 3, 6)).join(', ')}\\}`,
    `fewest bridges carries only ${routeCapacity(islands, reach(islands, trip.from, trip.to, 0).route)} tonnes`,
    `does better, with ${routeCapacity(islands, relatives.greedyRoute(trip))}. But the best route carries ${onMap.capacity}`,
    `arcs of capacity ${c(1, 5)} and ${c(5, 6)}`,
    `[x] ${routeCapacity(table1, route(1, 5, 6))}`,
    `[ ] ${c(1, 5) + c(5, 6)}`,
    `$p^* = ${best(1, 6)}$, and ${routes(1, 6).length === 3 && 'three'} routes carry that much`
  ],
  'every-route': () => {
    const all = relatives.rankedRoutes(onTable1(1, 6));
    return [
      `There are only ${relatives.rankedRoutes(trip).length} routes`,
      `Only ${routes(1, 6).length} of the ${all.length} are optimal`,
      `the ${all.filter(({ route }) => route[1] === 1).length} routes that begin with the arc from 1 to 2`,
      `[x] ${N(7)}`,
      `[ ] ${N(6) + 1}`,
      `[ ] ${N(6) * 7}`,
      `With 25 vertices, listing the routes would keep our fast computer busy for over ${Math.floor(N(25) / 1e9 / 31_557_600 / 1e6) === 2 && 'two million'} years, yet the matrix has just ${25 * 24} entries`
    ];
  },
  thresholds: () => [
    `stuck at ${best(6, 2) + 1} and get through at ${best(6, 2)}`,
    `$p^* = ${best(6, 2)}$`,
    `The arc from 3 to 5 has capacity ${c(3, 5)}`,
    `[ ] For ${c(3, 5) - 1} and below`,
    `[x] For ${c(3, 5)} and below`,
    `At ${c(4, 6)}, the arc from 4 to 6 turned blue`
  ],
  'the-method': () => [
    `[x] ${Math.min(40, 35)}`,
    `[ ] ${40 + 35}`,
    `A truck of ${capacityOf(islands, 0, 1)} tonnes could leave the Quarry`,
    `p_1 = \\min\\{${c(6, 3)}, ${c(5, 2)}\\} = ${iterations(6, 2)[0].estimate}`,
    `Suppose that the estimate is ${onMap.capacity} tonnes`,
    `with an estimate of ${iterations(3, 4)[0].estimate}`,
    `from 4 to 2, where $p_1 = ${iterations(4, 2)[0].estimate}$`,
    ...['1 branch 0', '1 reached', '2 estimate'].map((key) => lineOf(4, 2, key))
  ],
  'example-1': () => {
    const [first, second] = iterations(6, 2);
    const raised = [...widenings(onTable1(6, 2))].find(({ arc }) => names(arc, '') === '35');
    return [
      `p_1 = \\min\\{${c(6, 3)}, ${c(5, 2)}\\} = ${first.estimate}`,
      `There are ${first.threshold.arcs.length} arcs of ${first.estimate} or more`,
      `holds only ${names(first.reached, ' and ')}`,
      `p_2 = ${second.estimate}`,
      `an arc of ${c(5, 2)} leads to 2`,
      `its widest way out takes ${second.estimate}`,
      `$p^* = ${best(6, 2)}$, and the only optimal route is ${routes(6, 2).map(arrowed)}`,
      `could carry up to ${raised.capacity}`,
      lineOf(6, 2, '2 branch 0'),
      ...lineOf(6, 2, '1 row 2', (line) => line.derivation).split(/ (?== 26)/)
    ];
  },
  'example-2': () => {
    const [first, second] = iterations(5, 3);
    const [before, after] = [first, second].map(({ threshold }) => threshold.arcs.length);
    return [
      `an arc of ${c(4, 3)}, and the other ends with arcs of ${c(4, 6)} and ${c(6, 3)}`,
      `skips ${iterations(5, 3, 'simple').length - 2 === 4 && 'four'} values`,
      `Only vertex ${names([...table1.labels.keys()].filter((vertex) => !second.reached.includes(vertex)))} is missing`,
      `carry ${first.estimate}? Only ${before} arcs are that wide`,
      `Row 2 holds a ${c(2, 5)}`,
      `its widest way out takes ${second.estimate}`,
      `holds just ${names(first.reached, ' and ')}`,
      `p_2 = ${second.estimate}`,
      `gains ${after - before} arcs at once, which makes ${after}`,
      `$p^* = ${best(5, 3)}$, and the optimal routes are ${routes(5, 3).map(arrowed).join(' and ')}`
    ];
  },
  'next-estimate': () => {
    const [paper, simple] = ['paper', 'simple'].map((rule) =>
      iterations(5, 3, rule).map((t) => t.estimate)
    );
    const means = (size, completeness = 1, largest = 1e9) => {
      const measurement = measure({ size, completeness, largest }, 1);
      return [measurement.paper, measurement.simple].map((mean) => grouped(Math.round(mean)));
    };
    const large = means(2000);
    return [
      `from ${paper.join(' to ')} in ${paper.length - 1} improvement`,
      `takes ${simple.length - 1} improvements`,
      simple.join(',\\ '),
      `draws ${MATRICES} random matrices, solves ${PAIRS} random pairs`,
      `2,000 vertices its rule makes about ${large[0]} improvements, and the simple rule about ${large[1]}`,
      `at 100 it is already ${means(100).join(' against ')}`,
      `At 10 vertices it is about ${means(10).join(' improvement against ')}`,
      `0.05$ and 2,000 vertices the counts are ${means(2000, 0.05).join(' and ')}`,
      `the first estimate ${means(500, 1, 100).join() === '0,0' && 'nearly always'} succeeds`
    ];
  },
  'proving-optimal': () => {
    const { capacity, threshold, reached } = checkRoute(table1, routes(5, 3)[0]);
    return [
      `carry ${capacity}. The next value up is ${threshold}, and at that threshold only ${names(reached, ' and ')} are reached`
    ];
  },
  'all-pairs': () => {
    const pairs = arcsOf(table1).map((pair) => ({ pair, ...solve(table1, ...pair) }));
    const least = Math.min(...allPairs(table1).filter(Boolean));
    const needed = arcsOf(table1, least).length;
    return [
      `Every entry of row 1 is ${[...new Set(allPairs(table1).subarray(1, 6))]}`,
      `either vertex has capacity ${[...new Set([best(2, 1), best(2, 4)])]}`,
      `For ${pairs.filter(({ estimates }) => estimates.length === 1).length} of the ${ARCS} pairs`,
      `no answer here is below ${least}`,
      `for only ${pairs.filter(({ pair, capacity }) => capacityOf(table1, ...pair) === capacity).length} pairs`,
      `from 4 to 3 is ${best(4, 3)}, but from 3 to 4 it is only ${best(3, 4)}`,
      `once the ${needed} widest arcs are in the threshold set. The other ${ARCS - needed}`
    ];
  },
  'incomplete-matrices': () => {
    const ones = withCapacity(table1, arcsOf(table1), 1);
    return [
      `The map has ${countArcs(islands)} of ${ARCS}, and Table 1 has all ${ARCS}`,
      `from 4 to 3 it ${best(5, 3, withCapacity(table1, [route(4, 3)], 0)) === best(5, 3) && 'stays'}`,
      `goes from ${best(5, 3)} to ${best(5, 3, withCapacity(table1, [route(2, 4)], 0))}`,
      `[x] ${relatives.maximumFlow({ ...onTable1(5, 3), network: ones }).value}`
    ];
  },
  relatives: () => {
    const [kotov, dijkstra, bisection] = ['kotov', 'dijkstra', 'bisection'].map((rival) =>
      record(onTable1(5, 3), rival)
    );
    const bounds = ({ bounds }) => [...new Set(bounds.map(({ high }) => high))].join(' and then ');
    return [
      `pass through ${bounds(kotov)}.`,
      `pass through ${bounds(dijkstra)}.`,
      `${kotov.reads} entries for Kotov's method and ${dijkstra.reads} for Dijkstra's`,
      `one value among ${bisection.steps[0].untried}`,
      `only ${bisection.steps.length - 1} searches`,
      `The ${record(trip, 'kruskal').steps.at(-1).kept.length} bridges that we keep`,
      `Past ${grouped(BRANCH_LIMIT)} branches`
    ];
  },
  disguises: () => {
    const estimatesOn = (network, goal) =>
      listed(roundsOf({ network, from: 0, to: network.size - 1, goal }).estimates.map(String));
    const [costs, capacities] = ['cost', 'capacity'].map((goal) =>
      estimatesOn(networkOfList(FIRST_LIST, goal, true), goal)
    );
    return [
      `fall through ${estimatesOn(networkOfGrid(FIRST_GRID, 'lowest'), 'lowest')}`,
      `the costs ${costs} are the capacities ${capacities}`
    ];
  },
  flood: () => {
    const { network, estimates, levels, capacity } = crossingOf(
      landscapeOf(OPENING.seed),
      OPENING.from,
      OPENING.to
    );
    const others = Array.from({ length: 20 }, (_, i) => landscapeOf(OPENING.seed + i + 1)).map(
      (landscape) => crossingOf(landscape, landscape.from, landscape.to)
    );
    const total = (part) => others.reduce((sum, crossing) => sum + crossing[part].length, 0);
    return [
      `the ground with ${grouped(network.size)} points`,
      `starts at ${grouped(estimates[0])} m and ends at ${capacity} m`,
      `tries ${estimates.length} levels, and the simple rule tries ${grouped(levels.length)}`,
      `tried ${others.length} more landscapes`,
      `about ${Math.round(total('levels') / total('estimates'))} times as many`
    ];
  },
  program: () => [],
  uses: () => {
    const { wins, strengths, winners } = relatives.schulze(candidates, ballots);
    const [ash, birch, cedar] = candidates.keys();
    return [
      `carries ${onMap.capacity} tonnes and the shortest takes ${relatives.shortestRoute(trip).length}`,
      `maximum flow is ${relatives.maximumFlow(trip).value}`,
      `village of ${ballots.reduce((sum, { voters }) => sum + voters, 0)} voters`,
      `first places, ${ballots[0].voters}, and beats Cedar directly with ${capacityOf(wins, ash, cedar)} votes`,
      `Cedar beats Birch with ${capacityOf(wins, cedar, birch)}, and Birch beats Ash with ${capacityOf(wins, birch, ash)}`,
      `capacity ${capacityOf(strengths, cedar, ash)}, which is more than ${capacityOf(strengths, ash, cedar)}`,
      `${winners.map((winner) => candidates[winner])} is elected`
    ];
  },
  notes: () => [
    `${arrowed(routes(1, 6)[1])} also carries ${best(1, 6)}`,
    `capacity is still ${routeCapacity(table1, route(1, 4, 5, 3, 6))}`
  ]
};

const given = {
  thresholds: ['30', '40', '39'],
  'the-method': ['40'],
  'proving-optimal': ['12', '15'],
  'all-pairs': ['18', '25'],
  notes: ['2004', '10', '11', '12', '13', '14', '104,001']
};

export const claimsOf = (slug) => ({ phrases: claims[slug](), given: given[slug] ?? [] });
