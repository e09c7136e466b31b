import { msg } from '$lib/messages/message';
import type { Role } from '$lib/timeline/picture';

interface Entry {
  name: string;
  meaning: string;
  /** The colour that the views give it. */
  role?: Role | 'reached';
}

/** By a term's id, its name in each other language of the site. */
export type ForeignNames = Record<string, [language: string, name: string][]>;

/** By the id that a lesson's `term:` links use. Readers' links hold the ids too, so they stay. */
export const glossary: Record<string, Entry> = {
  arc: {
    name: msg`Arc`,
    meaning: msg`A one-way connection from one vertex to another. A bridge of the map is two arcs, one each way.`
  },
  branch: {
    name: msg`Branch`,
    role: 'live',
    meaning: msg`A route that we are growing from the start. It may or may not reach the target.`
  },
  capacity: {
    name: msg`Capacity`,
    meaning: msg`The most that an arc can carry. The capacity of a route is that of its narrowest arc.`
  },
  completeness: {
    name: msg`Completeness, φ`,
    meaning: msg`The share of the possible arcs that exist.`
  },
  critical: {
    name: msg`Critical arc`,
    role: 'critical',
    meaning: msg`The narrowest arc of a route, which sets the route’s capacity. It is also known as the bottleneck.`
  },
  cut: {
    name: msg`Cut`,
    meaning: msg`A set of vertices that holds the start but not the target. Every route has to leave it.`
  },
  cycle: {
    name: msg`Cycle`,
    meaning: msg`A chain of arcs that returns to the vertex where it began.`
  },
  estimate: {
    name: msg`Estimate`,
    meaning: msg`A threshold that no route can beat. The method’s estimates are written p₁, p₂, and so on.`
  },
  fence: {
    name: msg`Fence`,
    role: 'reached',
    meaning: msg`The outline that the pictures draw round the reached set, or round a cut.`
  },
  best: {
    name: msg`Greatest capacity, p*`,
    meaning: msg`The most that any route from the start to the target can carry.`
  },
  iteration: {
    name: msg`Iteration`,
    meaning: msg`One pass through the method’s steps, in which we try one estimate.`
  },
  optimal: {
    name: msg`Optimal route`,
    role: 'optimal',
    meaning: msg`A route that has the greatest capacity. There may be several.`
  },
  reached: {
    name: msg`Reached set`,
    role: 'reached',
    meaning: msg`The start, and every vertex that we can get to from it over the arcs of the threshold set. We do not go on from the target.`
  },
  route: {
    name: msg`Route`,
    meaning: msg`A sequence of vertices, each joined to the next by an arc, in which no vertex comes twice. Other books call it a path.`
  },
  ends: {
    name: msg`Start and target`,
    meaning: msg`The vertices where the route that we want begins and ends.`
  },
  threshold: {
    name: msg`Threshold`,
    meaning: msg`A capacity that we try, to see whether any route can carry that much.`
  },
  admitted: {
    name: msg`Threshold set`,
    role: 'admitted',
    meaning: msg`All the arcs whose capacity is at least the threshold, wherever they lie.`
  },
  bound: { name: msg`Upper bound`, meaning: msg`A number that the answer is known not to exceed.` },
  vertex: { name: msg`Vertex`, meaning: msg`A point of the network, such as a town of the map.` },
  walk: {
    name: msg`Walk`,
    meaning: msg`A trip along arcs that, unlike a route, may repeat a vertex.`
  },
  candidate: {
    name: msg`Way out`,
    role: 'candidate',
    meaning: msg`An arc that starts inside the reached set and ends outside it. We find the best way out in each row, and the widest of them all gives the next estimate.`
  }
};
