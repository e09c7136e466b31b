import type { Role } from '$lib/timeline/picture';

interface Entry {
  name: string;
  meaning: string;
  /** The colour that the views give it. */
  role?: Role | 'reached';
}

/** By the id that a lesson's `term:` links use. Readers' links hold the ids too, so they stay. */
export const glossary: Record<string, Entry> = {
  arc: {
    name: 'Arc',
    meaning:
      'A one-way connection from one vertex to another. A bridge of the map is two arcs, one each way.'
  },
  branch: {
    name: 'Branch',
    role: 'live',
    meaning: 'A route that we are growing from the start. It may or may not reach the target.'
  },
  capacity: {
    name: 'Capacity',
    meaning: 'The most that an arc can carry. The capacity of a route is that of its narrowest arc.'
  },
  completeness: { name: 'Completeness, φ', meaning: 'The share of the possible arcs that exist.' },
  critical: {
    name: 'Critical arc',
    role: 'critical',
    meaning:
      'The narrowest arc of a route, which sets the route’s capacity. It is also known as the bottleneck.'
  },
  cut: {
    name: 'Cut',
    meaning:
      'A set of vertices that holds the start but not the target. Every route has to leave it.'
  },
  cycle: {
    name: 'Cycle',
    meaning: 'A chain of arcs that returns to the vertex where it began.'
  },
  estimate: {
    name: 'Estimate',
    meaning:
      'A threshold that no route can beat. The method’s estimates are written p₁, p₂, and so on.'
  },
  fence: {
    name: 'Fence',
    role: 'reached',
    meaning: 'The outline that the pictures draw round the reached set, or round a cut.'
  },
  best: {
    name: 'Greatest capacity, p*',
    meaning: 'The most that any route from the start to the target can carry.'
  },
  iteration: {
    name: 'Iteration',
    meaning: 'One pass through the method’s steps, in which we try one estimate.'
  },
  optimal: {
    name: 'Optimal route',
    role: 'optimal',
    meaning: 'A route that has the greatest capacity. There may be several.'
  },
  reached: {
    name: 'Reached set',
    role: 'reached',
    meaning:
      'The start, and every vertex that we can get to from it over the arcs of the threshold set. We do not go on from the target.'
  },
  route: {
    name: 'Route',
    meaning:
      'A sequence of vertices, each joined to the next by an arc, in which no vertex comes twice. Other books call it a path.'
  },
  ends: {
    name: 'Start and target',
    meaning: 'The vertices where the route that we want begins and ends.'
  },
  threshold: {
    name: 'Threshold',
    meaning: 'A capacity that we try, to see whether any route can carry that much.'
  },
  admitted: {
    name: 'Threshold set',
    role: 'admitted',
    meaning: 'All the arcs whose capacity is at least the threshold, wherever they lie.'
  },
  bound: { name: 'Upper bound', meaning: 'A number that the answer is known not to exceed.' },
  vertex: { name: 'Vertex', meaning: 'A point of the network, such as a town of the map.' },
  walk: { name: 'Walk', meaning: 'A trip along arcs that, unlike a route, may repeat a vertex.' },
  candidate: {
    name: 'Way out',
    role: 'candidate',
    meaning:
      'An arc that starts inside the reached set and ends outside it. We find the best way out in each row, and the widest of them all gives the next estimate.'
  }
};
