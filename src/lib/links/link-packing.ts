import { arcRunsOf, fromArcRuns, type ArcRuns } from '$lib/network/arc-runs';
import { InputError } from '$lib/network/input-error';
import type { Network } from '$lib/network/network';
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import type { LinkFields } from './link-fields';
import { linkError, linkFault } from './messages';

const MAX_UNPACKED = 2 ** 21;

/** Base64url of deflated JSON. */
export function deflated(value: unknown): string | undefined {
  const json = strToU8(JSON.stringify(value));
  if (json.length > MAX_UNPACKED) return undefined;
  const binary = strFromU8(deflateSync(json), true);
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

export const pack = (network: Network): string | undefined => deflated(arcRunsOf(network));

/** As much of the JSON as the text holds. */
export function inflated(text: string): string {
  const whole = text.length % 4 === 1 ? text.slice(0, -1) : text;
  const bytes = strToU8(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), true);
  let json = '';
  new Inflate((chunk) => {
    if (chunk.length > MAX_UNPACKED) throw new RangeError();
    json += strFromU8(chunk);
  }).push(bytes);
  return json;
}

/** A cut that falls among the capacities leaves all the arcs, some of them without one. */
export function unpack(text: string, fields: LinkFields): Network {
  try {
    const json = inflated(text);
    const isCut = fields.endsWith('z') && !json.endsWith(']]');
    const runs: ArcRuns = JSON.parse(isCut ? `${json.replace(/,?[\d.e+-]*$|\]$/, '')}]]` : json);
    const [, { length: all }, { length: kept }] = runs;
    if (kept < all && !isCut) throw new RangeError();
    if (kept < all) fields.note(linkFault.cutInCapacities({ kept, all }));
    return fromArcRuns(runs);
  } catch {
    throw new InputError(linkError.badPacking());
  }
}
