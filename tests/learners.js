// Simulated learners. They work from the matrix by rules of their own, and share no code with the marking.

const tip = (path) => path.at(-1);
const has = (paths, path) =>
  paths.some((other) => other.length === path.length && other.every((v, i) => v === path[i]));

/** What a learner has before them at a task. */
export function deskOf({ network: { size, capacities }, from, to }, known) {
  const all = [...Array(size).keys()];
  const width = ([i, j]) => capacities[i * size + j];
  const arcs = all
    .flatMap((i) => all.map((j) => [i, j]))
    .filter(width)
    .sort((a, b) => width(b) - width(a));
  const inside = (vertex) => known.tree.some((path) => tip(path) === vertex);
  const widest = (wanted) => arcs.find(([i, j]) => wanted(i, j));
  return { ...known, from, to, all, width, arcs, inside, widest };
}

const narrower = ({ width }, a, b) => (a && b ? [width(a) <= width(b) ? a : b] : ['done']);

const admitting = (wanted) => (desk) => [
  ...desk.arcs
    .filter((arc) => desk.width(arc) < desk.before && !has(desk.found, arc))
    .filter((arc) => wanted(arc, desk)),
  'done'
];

const isWide = (arc, { width, estimate }) => width(arc) >= estimate;

/** Grows depth first. `mayTake` is asked about each arc from a branch's end. */
const growing = (mayTake) => (desk) => {
  const tree = [...desk.found];
  (function extend(path) {
    for (const head of desk.all) {
      const next = [...path, head];
      if (!has(tree, next)) {
        if (path.length > desk.all.length || !desk.width([tip(path), head])) continue;
        if (!mayTake(path, head, desk, tree)) continue;
        tree.push(next);
      }
      extend(next);
    }
  })([desk.from]);
  return [...tree.slice(desk.found.length), 'done'];
};

const isOpen = (path, head, desk) =>
  tip(path) !== desk.to && !path.includes(head) && isWide([tip(path), head], desk);

const reading = (candidateOf) => (desk) => [
  ...desk.all
    .filter((row) => desk.inside(row) && !desk.found.some(([tail]) => tail === row))
    .map((row) => candidateOf(row, desk))
    .filter(Boolean),
  'done'
];

const wayOut = (row, { widest, inside }) => widest((i, j) => i === row && !inside(j));

const arcsOnRoute = ({ tree, to, arcs }) => {
  const route = tree.find((path) => tip(path) === to);
  return arcs.filter(([i, j]) => route.includes(i) && route[route.indexOf(i) + 1] === j);
};

/** The moves that a learner who knows the method plans for each kind of task. */
export const careful = {
  'first-estimate': (desk) =>
    narrower(
      desk,
      desk.widest((i) => i === desk.from),
      desk.widest((_, j) => j === desk.to)
    ),
  threshold: admitting(isWide),
  tree: growing(isOpen),
  candidates: reading(wayOut),
  'next-estimate': ({ widest, inside }) => [widest((i, j) => inside(i) && !inside(j)) ?? 'done'],
  capacity: (desk) => [arcsOnRoute(desk).at(-1)]
};

function reachable({ from, all, width, estimate }) {
  const seen = new Set([from]);
  for (const i of seen) for (const j of all) if (width([i, j]) >= estimate) seen.add(j);
  return seen;
}

/** Each has one wrong rule, and is named for the mistake that it should be told of. */
export const mistaken = {
  'larger-maximum': {
    'first-estimate': ({ widest, from, to }) => [widest((i, j) => i === from || j === to)]
  },
  'matrix-maximum': { 'first-estimate': ({ arcs }) => [arcs[0]] },
  'row-for-column': {
    'first-estimate': (desk) => careful['first-estimate']({ ...desk, from: desk.to, to: desk.from })
  },
  'strict-threshold': { threshold: admitting((arc, desk) => desk.width(arc) > desk.estimate) },
  'equal-only': { threshold: admitting((arc, desk) => desk.width(arc) === desk.estimate) },
  'one-of-tied': {
    threshold: admitting((arc, desk) => {
      const tied = [...desk.found, ...desk.arcs].find((one) => desk.width(one) === desk.estimate);
      return desk.width(arc) > desk.estimate || `${arc}` === `${tied}`;
    })
  },
  'reachable-only': {
    threshold: admitting((arc, desk) => isWide(arc, desk) && reachable(desk).has(arc[0]))
  },
  'too-narrow': {
    tree: growing((path, head, desk) => isOpen(path, head, { ...desk, estimate: 0 }))
  },
  cycle: {
    tree: growing((path, head, desk) => isOpen([tip(path)], head, desk))
  },
  'past-target': { tree: growing((path, head, desk) => isOpen(path, head, { ...desk, to: -1 })) },
  'missed-route': {
    tree: growing(
      (path, head, desk, tree) =>
        isOpen(path, head, desk) && !tree.some((other) => `${other.slice(0, -1)}` === `${path}`)
    )
  },
  'seen-elsewhere': {
    tree: growing(
      (path, head, desk, tree) =>
        isOpen(path, head, desk) && !tree.some((other) => tip(other) === head)
    )
  },
  'inside-reached': {
    candidates: reading((row, { widest, width, estimate }) =>
      widest((i, j) => i === row && width([i, j]) < estimate)
    )
  },
  'missed-row': {
    candidates: reading(
      (row, desk) => !desk.tree.some((path) => path.at(-2) === row) && wayOut(row, desk)
    )
  },
  'whole-matrix': {
    'next-estimate': ({ widest, width, estimate }) => [
      widest((i, j) => width([i, j]) < estimate) ?? 'done'
    ]
  },
  'not-widest': {
    'next-estimate': (desk) => {
      const offers = reading(wayOut)({ ...desk, found: [] }).slice(0, -1);
      return [offers.sort((a, b) => desk.width(a) - desk.width(b))[0] ?? 'done'];
    }
  },
  'added-capacities': {
    capacity: (desk) => [{ number: arcsOnRoute(desk).reduce((sum, a) => sum + desk.width(a), 0) }]
  },
  'not-weakest': { capacity: (desk) => [arcsOnRoute(desk)[0]] }
};
