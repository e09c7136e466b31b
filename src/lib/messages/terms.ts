// English words and clauses that several catalogues share.
import { counted, indexed } from './format.js';
import { mark } from './message.js';

/** Words that name something in the picture, each in that thing's colour. */
export const term = {
  thresholdSet: mark('admitted', 'threshold set'),
  reachedSet: mark('reached', 'reached set'),
  fence: mark('reached', 'fence'),
  wayOut: mark('candidate', 'way out'),
  /** Of one row. */
  bestWayOut: mark('candidate', 'best way out'),
  /** Of a whole set. */
  widestWayOut: mark('candidate', 'widest way out'),
  branch: mark('live', 'branch'),
  fork: mark('live', 'fork'),
  forks: mark('live', 'forks'),
  deadEnd: mark('live', 'dead end'),
  optimalRoute: mark('optimal', 'optimal route'),
  optimalRoutes: mark('optimal', 'optimal routes'),
  criticalArc: mark('critical', 'critical arc')
};

/** What an answer rests on: whether there are zones, and how many arcs have no capacity. */
export interface Proviso {
  hasZones: boolean;
  unrated: number;
}

/** It goes before an answer's full stop. */
export const provided = ({ hasZones, unrated }: Proviso): string =>
  (hasZones ? ', passing through no zone' : '') +
  (unrated ? `, leaving out ${counted(unrated, 'arc')} with no capacity` : '');

/** An arc or a route as a sentence names it, with its capacity. */
export interface RouteLabel {
  name: string;
  width: string;
}

export const [p, G, I] = ['p', 'G', 'I'].map((symbol) => (t: number) => indexed(symbol, t));

/** It goes before a proof's full stop. */
export const apartFromZones = ({ hasZones }: Proviso): string =>
  hasZones ? ', apart from those out of a zone' : '';
