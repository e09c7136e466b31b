import { boundsOf } from '$lib/network/placement';
import { clamp } from './geometry';
import { UNZOOMED, type Scene, type Zoom } from './scene';

/** The zoom that shows some vertices with their surroundings. The second argument is the scene's own. */
export function zoomOn(
  { spots, size, network }: Scene,
  { k, x, y }: Zoom,
  vertices: readonly number[]
): Zoom {
  const [least, most] = boundsOf(
    vertices.map((vertex) => [(spots[vertex][0] - x) / k, (spots[vertex][1] - y) / k])
  );
  const fits = [0, 1].map((axis) => (0.7 * size[axis]) / (most[axis] - least[axis]));
  const scale = vertices.length ? Math.min(...fits, Math.sqrt(network.size) / 8) : 1;
  const [left, top] = [0, 1].map((axis) =>
    clamp((size[axis] - scale * (least[axis] + most[axis])) / 2, (1 - scale) * size[axis], 0)
  );
  return scale > 1.3 ? { k: scale, x: left, y: top } : UNZOOMED;
}
