import { floodAt, floodOfIteration } from '$lib/course/flood/crossing';
import { OPENING } from '$lib/course/flood/landscape';
import { paintFlood } from '$lib/course/flood/paint-flood';
import { reliefOf } from '$lib/course/flood/relief';
import { scenario } from '$lib/course/flood/scenario.svelte';
import { encode } from 'fast-png';
import type { EntryGenerator, RequestHandler } from './$types';

export const prerender = true;
export const trailingSlash = 'never';
export const entries: EntryGenerator = () => [{ still: 'rising' }, { still: 'falling' }];

const [width, height] = [560, 310];

export const GET: RequestHandler = ({ params }) => {
  const { crossing } = scenario;
  const flood =
    params.still === 'rising' ? floodAt(crossing, OPENING.water) : floodOfIteration(crossing, 1);
  const data = new Uint8ClampedArray(4 * width * height);
  paintFlood(data, reliefOf(crossing.heights, [width, height]), flood);
  return new Response(encode({ width, height, data }) as Uint8Array<ArrayBuffer>, {
    headers: { 'content-type': 'image/png' }
  });
};
