import { analyse } from '$lib/algorithms/kotov/analysis';
import { runsOf } from '$lib/algorithms/kotov/run';
import { fromMatrix, readNetwork } from '$lib/index';
import { openLink } from '$lib/links/link-fields';
import { readLink } from '$lib/links/read-link';
import { textOf } from '$lib/messages/message';
import fc from 'fast-check';
import { gridCsv } from '../towns';

export const check = (property, numRuns = 300) =>
  fc.assert(property, { seed: 2004, numRuns, includeErrorInReport: true });

export const rowsOf = ({ size, capacities }) =>
  Array.from({ length: size }, (_, i) => [...capacities.subarray(i * size, (i + 1) * size)]);

export const matrixOf = (size, entry) =>
  fromMatrix(
    Array.from({ length: size }, (_, i) =>
      Float64Array.from({ length: size }, (_, j) => entry(i, j))
    )
  );

const entries = [
  fc.integer({ min: 1, max: 99 }),
  fc.integer({ min: 0, max: 3 }),
  fc.oneof({ arbitrary: fc.constant(0), weight: 2 }, fc.integer({ min: 1, max: 30 })),
  fc.integer({ min: 0, max: 50_000 }).map((thousandths) => thousandths / 1000)
];

/** Complete, tied, sparse and decimal matrices, asymmetric and often with unreachable vertices. */
export const networks = (largest = 7) =>
  fc
    .tuple(fc.integer({ min: 2, max: largest }), fc.constantFrom(...entries))
    .chain(([size, entry]) => {
      const length = { minLength: size, maxLength: size };
      return fc.array(fc.array(entry, length), length).map((rows) => fromMatrix(rows));
    });

export const problems = (largest) =>
  fc.tuple(networks(largest), fc.nat(), fc.nat()).map(([network, a, b]) => {
    const from = a % network.size;
    return { network, from, to: (from + 1 + (b % (network.size - 1))) % network.size };
  });

/** From one corner of a grid of roads to the other. */
export async function gridProblem(...shape) {
  const { network } = await readNetwork(gridCsv(...shape));
  return { network, from: 0, to: network.size - 1 };
}

/** What a link gives, with its faults in words. */
export async function opened(hash, read = readLink) {
  const link = await openLink(hash, read);
  return { ...link, faults: link.faults.map(textOf) };
}

/** The state of a link that has no fault. */
export async function linked(hash) {
  const { state, faults } = await opened(hash);
  if (faults.length) throw new Error(faults.join(' '));
  return state;
}

export const runsFor = (problem, rule = 'paper') => runsOf(problem, analyse(problem, rule));

export const cursorsOf = (run) => [...Array(run.length + 1).keys()];

/** Tries every route, sharing no code with the solver. */
export function bruteForce({ network, from, to }) {
  const rows = rowsOf(network);
  const found = [];
  (function extend(route, width) {
    if (route.at(-1) === to) return found.push({ route, width });
    rows[route.at(-1)].forEach((entry, next) => {
      if (entry && !route.includes(next)) extend([...route, next], Math.min(width, entry));
    });
  })([from], Infinity);
  const capacity = Math.max(0, ...found.map(({ width }) => width));
  return {
    capacity,
    routes: found.filter(({ width }) => width === capacity).map(({ route }) => route)
  };
}

export const framesOf = (timeline) => cursorsOf(timeline).map(timeline.frameAt);
