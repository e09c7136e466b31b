import type { Network } from '$lib/network/network';
import type { Picture, Role } from '$lib/replay/picture';

/** A picture of a network, with the words that go under it. */
export interface Figure {
  network: Network;
  picture: Picture;
  sentence: string;
  /** What some of its marks stand for, if not what they do in a run. */
  meanings?: Partial<Record<Role | 'reached', string>>;
}
