// English words and clauses that several catalogues share.
import { counted, indexed } from './format.js';
import { mark, msg } from './message.js';

/** Words that name something in the picture, each in that thing's colour. */
export const term = {
  thresholdSet: mark('admitted', msg`threshold set`),
  reachedSet: mark('reached', msg`reached set`),
  fence: mark('reached', msg`fence`),
  wayOut: mark('candidate', msg`way out`),
  /** Of one row. */
  bestWayOut: mark('candidate', msg`best way out`),
  /** Of a whole set. */
  widestWayOut: mark('candidate', msg`widest way out`),
  branch: mark('live', msg`branch`),
  fork: mark('live', msg`fork`),
  forks: mark('live', msg`forks`),
  deadEnd: mark('live', msg`dead end`),
  optimalRoute: mark('optimal', msg`optimal route`),
  optimalRoutes: mark('optimal', msg`optimal routes`),
  criticalArc: mark('critical', msg`critical arc`)
};

/** What an answer rests on: whether there are zones, and how many arcs have no capacity. */
export interface Proviso {
  hasZones: boolean;
  unrated: number;
}

/** It goes before an answer's full stop. */
export const provided = ({ hasZones, unrated }: Proviso): string =>
  (hasZones ? msg`, passing through no zone` : '') +
  (unrated ? msg`, leaving out ${counted(unrated, 'arc')} with no capacity` : '');

/** An arc or a route as a sentence names it, with its capacity. */
export interface RouteLabel {
  name: string;
  width: string;
}

export const [p, G, I] = ['p', 'G', 'I'].map((symbol) => (t: number) => indexed(symbol, t));

/** It goes before a proof's full stop. */
export const apartFromZones = ({ hasZones }: Proviso): string =>
  hasZones ? msg`, apart from those out of a zone` : '';
