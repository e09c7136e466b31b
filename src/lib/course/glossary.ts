import type { Role } from '$lib/timeline/picture';

interface Entry {
  name: string;
  meaning: string;
  /** The colour that the views give it. */
  role?: Role | 'reached';
}

/** By the id that a lesson's `term:` links use. */
export const glossary: Record<string, Entry> = {
  arc: { name: 'Arc', meaning: 'A one-way connection from one vertex to another: a bridge.' },
  branch: {
    name: 'Branch',
    role: 'live',
    meaning: 'A route being grown from the start; it may or may not reach the target.'
  },
  candidate: {
    name: 'Candidate',
    role: 'candidate',
    meaning:
      'An arc put forward for the next estimate: the widest that leads out of the reached set from one of its rows. The two maxima of step 1° are drawn the same way.'
  },
  capacity: {
    name: 'Capacity',
    meaning: 'Of an arc, the most that it can carry. Of a route, the capacity of its weakest arc.'
  },
  completeness: { name: 'Completeness, φ', meaning: 'The share of the possible arcs that exist.' },
  critical: {
    name: 'Critical arc',
    role: 'critical',
    meaning: 'The weakest arc of a route, which sets its capacity.'
  },
  cut: {
    name: 'Cut',
    meaning: 'A set of vertices that holds the start but not the target. Every route must leave it.'
  },
  cycle: {
    name: 'Cycle',
    meaning: 'A chain of arcs that returns to the vertex where it began.'
  },
  estimate: {
    name: 'Estimate, pₜ',
    meaning: 'The capacity tried in iteration t. No route can carry more.'
  },
  fence: {
    name: 'Fence',
    role: 'reached',
    meaning:
      'The line that the figures draw round the reached set or a cut. An arc that leaves the set crosses it.'
  },
  best: {
    name: 'Greatest capacity, p*',
    meaning: 'The most that any route from the start to the target can carry.'
  },
  iteration: {
    name: 'Iteration, t',
    meaning: 'One round of the method, in which one estimate is tried.'
  },
  optimal: {
    name: 'Optimal route',
    role: 'optimal',
    meaning: 'A route of the greatest capacity, also called a widest route. There may be several.'
  },
  reached: {
    name: 'Reached set, Iₜ',
    role: 'reached',
    meaning:
      'The vertices that the branches reach in iteration t, the start included. A branch stops at the target, so a vertex that lies only beyond it is left out.'
  },
  route: {
    name: 'Route',
    meaning: 'A sequence of vertices, each joined to the next by an arc, that repeats none.'
  },
  ends: {
    name: 'Start k and target l',
    meaning: 'The vertices where the wanted route begins and ends.'
  },
  admitted: {
    name: 'Threshold set, Gₜ',
    role: 'admitted',
    meaning: 'The arcs whose capacity is at least the estimate of iteration t.'
  },
  bound: { name: 'Upper bound', meaning: 'A number that the answer is known not to exceed.' },
  vertex: { name: 'Vertex', meaning: 'A place in the network: a town.' },
  walk: { name: 'Walk', meaning: 'Like a route, except that it may repeat vertices.' }
};
