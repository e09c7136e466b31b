import { ArcTable } from '$lib/network/arc-table';
import { MAX_VERTICES } from '$lib/network/limits';
import { cleanLabel } from '$lib/network/names';
import { forEachArc, type Network } from '$lib/network/network';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { brokenLink } from './link-fields';

const MAX_UNPACKED = 2 ** 21;

/** Base64url of deflated JSON: the labels, each arc's distance in cells from the last, its capacity. */
export function pack(network: Network): string | undefined {
  const [gaps, values]: number[][] = [[], []];
  let last = 0;
  forEachArc(network, (tail, head, capacity) => {
    const cell = tail * network.size + head;
    gaps.push(cell - last);
    values.push(capacity);
    last = cell;
  });
  const json = strToU8(JSON.stringify([network.labels, gaps, values]));
  if (json.length > MAX_UNPACKED) return undefined;
  const binary = strFromU8(deflateSync(json), true);
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

export function unpack(text: string): Network {
  try {
    const bytes = strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
    const json = strFromU8(inflateSync(bytes, { out: new Uint8Array(MAX_UNPACKED) }));
    const [labels, gaps, values]: [string[], number[], number[]] = JSON.parse(json);
    const size = labels.length;
    if (size > MAX_VERTICES || gaps.length !== values.length) throw new RangeError();
    const arcs = new ArcTable(size);
    let cell = 0;
    gaps.forEach((gap, i) => {
      cell += gap;
      const [tail, head] = [Math.floor(cell / size), cell % size];
      const isArc = arcs.get(tail, head) === 0 && tail !== head;
      if (!isArc || !Number.isFinite(values[i]) || values[i] <= 0) throw new RangeError();
      arcs.set(tail, head, values[i]);
    });
    return arcs.toNetwork(labels.map(cleanLabel));
  } catch {
    throw brokenLink('its network is cut short or damaged. Ask for the whole link');
  }
}
