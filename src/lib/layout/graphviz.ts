import type { Arc, Network } from '$lib/network/network';
import { boundsOf, rounded, SHEET, type FullPlacement, type Point } from '$lib/network/placement';
import type { Viz } from '@viz-js/viz';
import { centreOf } from './geometry';
import { makeRoom, STAGE } from './make-room';
import { countCrossings, skeletonOf } from './pairs';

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
