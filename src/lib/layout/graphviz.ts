import type { Arc, Network } from '$lib/network/network';
import { boundsOf, rounded, SHEET, type FullPlacement, type Point } from '$lib/network/placement';
import { seeded } from '$lib/network/random';
import type { Viz } from '@viz-js/viz';
import { centreOf, clamp, distance, distanceToSegment, segmentsCross } from './geometry';
import { countCrossings, neighboursOf, skeletonOf } from './pairs';

/** The size in pixels that a drawing is planned for. */
export const STAGE: Point = [620, 370];

/** Distances that are measured for one drawing; it keeps the time to a fraction of a second. */
const EFFORT = 6e6;
const LARGEST = 120;

/**
 * Eases vertices away from each other and from the lines that pass them, so that names and numbers
 * fit. No move adds a crossing. `strain` is how cramped the drawing still is.
 */
export function makeRoom(
  network: Network,
  pairs: Arc[],
  start: Point[]
): { points: Point[]; strain: number } {
  const { size, labels } = network;
  if (size > LARGEST) return { points: start, strain: 0 };
  const neighbours = neighboursOf(size, pairs);
  const points = [...start];
  const spacing = Math.sqrt((STAGE[0] * STAGE[1]) / size);
  const [gap, clearance] = [Math.min(0.95 * spacing, 200), Math.min(0.45 * spacing, 80)];
  // Names run across the page, so they want more room that way.
  const across = labels.some((label) => label.length > 6) ? 0.72 : 1;
  const lack = (room: number, wanted: number): number =>
    room < wanted ? (1 - room / wanted) ** 2 : 0;

  function crossingsAt(vertex: number, at: Point): number {
    let count = 0;
    for (const next of neighbours[vertex]) {
      for (const [i, j] of pairs) {
        if (i !== vertex && j !== vertex && segmentsCross(at, points[next], points[i], points[j]))
          count++;
      }
    }
    return count;
  }

  function strainAt(vertex: number, at: Point): number {
    let strain = 0.06 * (distance(at, start[vertex]) / spacing) ** 2;
    points.forEach((point, other) => {
      if (other === vertex) return;
      strain += 4 * lack(distance([point[0] * across, point[1]], [at[0] * across, at[1]]), gap);
      for (const next of neighbours[vertex]) {
        if (next !== other)
          strain += 2 * lack(distanceToSegment(point, at, points[next]), clearance);
      }
    });
    for (const [i, j] of pairs) {
      if (i !== vertex && j !== vertex)
        strain += 2 * lack(distanceToSegment(at, points[i], points[j]), clearance);
    }
    for (const next of neighbours[vertex])
      strain += 0.12 * Math.max(0, distance(at, points[next]) / spacing - 1) ** 2;
    return strain;
  }

  const random = seeded(1);
  const costOfMove = (1 + (2 * pairs.length) / size) * (size + pairs.length);
  const moves = Math.min(200 * size, EFFORT / costOfMove);
  for (let move = 0; move < moves; move++) {
    const vertex = move % size;
    const reach = spacing * (0.04 + (1 - move / moves) ** 2);
    const now = points[vertex];
    const next = now.map((value, axis) =>
      clamp(value + (2 * random() - 1) * reach, 0, STAGE[axis])
    ) as Point;
    const gained = crossingsAt(vertex, now) - crossingsAt(vertex, next);
    if (gained >= 0 && strainAt(vertex, next) < strainAt(vertex, now) + 0.5 * gained)
      points[vertex] = next;
  }
  return { points, strain: points.reduce((sum, at, vertex) => sum + strainAt(vertex, at), 0) };
}

/** It is imported apart, so that this worker and the reader's share one file. */
let loaded: Promise<Viz> | undefined;

/** Engines and seeds, fewer as each try costs more. Seed 0 leaves Graphviz its own. */
function triesFor(size: number, pairs: number): [engine: string, seed: number][] {
  const seeds = pairs > 3000 || size > 1200 ? 1 : size > 300 ? 2 : size > 60 ? 3 : 12;
  const engines = size > 300 ? ['sfdp'] : ['neato', 'sfdp'];
  return engines.flatMap((engine) =>
    Array.from({ length: seeds }, (_, seed): [string, number] => [engine, seed])
  );
}

/** Vertices go to Graphviz by number, so no name can be mistaken for DOT. */
function draw(viz: Viz, { labels }: Network, pairs: Arc[], engine: string, seed: number): Point[] {
  const settings = `${seed ? `start=${seed};` : ''}overlap=true;splines=false;pack=true;node[shape=point]`;
  const dot = `graph{${settings};${[...labels.keys()].join(';')};${pairs.map((pair) => `${pair.join('--')};`).join('')}}`;
  const points: Point[] = [];
  for (const line of viz.renderString(dot, { engine, format: 'plain' }).split('\n')) {
    const [kind, vertex, x, y] = line.split(' ');
    if (kind === 'node') points[Number(vertex)] = [Number(x), Number(y)];
  }
  return points;
}

/** How far a drawing may be stretched one way to fill the stage. */
const MOST_STRETCH = 1.9;

/** Turns a drawing to where it fills the stage best, with vertex 0 on the left, and puts it there. */
function staged(points: Point[]): Point[] {
  const turns = Array.from({ length: 36 }, (_, turn) => {
    const [cos, sin] = [Math.cos((turn * Math.PI) / 36), Math.sin((turn * Math.PI) / 36)];
    const turned = points.map(([x, y]): Point => [x * cos - y * sin, x * sin + y * cos]);
    const [least, most] = boundsOf(turned);
    const fits = [0, 1].map((axis) => STAGE[axis] / Math.max(most[axis] - least[axis], 1e-6));
    const scales = fits.map((fit) => Math.min(fit, MOST_STRETCH * Math.min(...fits)));
    return {
      turned,
      scales,
      centre: centreOf([least, most]),
      gain: scales[0] * scales[1] * Math.min(...fits)
    };
  });
  const { turned, scales, centre } = turns.reduce((best, turn) =>
    turn.gain > best.gain ? turn : best
  );
  const signs = [0, 1].map((axis) => (turned[0][axis] > centre[axis] ? -1 : 1));
  return turned.map(
    (point) =>
      point.map(
        (value, axis) => STAGE[axis] / 2 + signs[axis] * scales[axis] * (value - centre[axis])
      ) as Point
  );
}

/** Of several drawings by Graphviz, the one that crosses least once it has been given room. */
export async function layOut(
  network: Network,
  progress?: (share: number) => void
): Promise<FullPlacement> {
  const viz = await (loaded ??= import('@viz-js/viz').then(({ instance }) => instance()));
  const pairs = skeletonOf(network);
  const tries = triesFor(network.size, pairs.length);
  const drawings = tries.map(([engine, seed], done) => {
    progress?.(done / tries.length);
    const points = draw(viz, network, pairs, engine, seed);
    return { points, crossings: tries.length > 1 ? countCrossings(points, pairs) : 0 };
  });
  const onSheet = ([x, y]: Point): Point =>
    rounded([(x * SHEET) / STAGE[0], (y * SHEET) / STAGE[1]]);
  const [best] = drawings
    .sort((a, b) => a.crossings - b.crossings)
    .slice(0, network.size > 60 ? 1 : 4)
    .map(({ points }) => makeRoom(network, pairs, staged(points)))
    .map(({ points, strain }) => ({ points: points.map(onSheet), strain }))
    .map((drawing) => ({
      ...drawing,
      crossings: network.size > 60 ? 0 : countCrossings(drawing.points, pairs)
    }))
    .sort((a, b) => a.crossings - b.crossings || a.strain - b.strain);
  return { points: best.points };
}
