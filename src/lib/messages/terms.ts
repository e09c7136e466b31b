// English words and clauses that several catalogues share.
import { counted, indexed, listed } from './format.js';
import { mark } from './message.js';

/** Words that name something in the picture, each in that thing's colour. */
export const term = {
  fence: mark('reached', 'fence'),
  widestWayOut: mark('candidate', 'widest way out'),
  widestWayIn: mark('candidate', 'widest way in'),
  candidate: mark('candidate', 'candidate'),
  wideEnough: mark('admitted', 'wide enough'),
  branch: mark('live', 'branch'),
  fork: mark('live', 'fork'),
  forks: mark('live', 'forks'),
  deadEnd: mark('live', 'dead end'),
  optimalRoute: mark('optimal', 'optimal route'),
  optimalRoutes: mark('optimal', 'optimal routes'),
  weakestBridge: mark('critical', 'weakest bridge'),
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

/** A vertex as the lessons' story knows it. */
export interface Town {
  name: string;
  isIsland: boolean;
}

export const town = ({ name, isIsland }: Town): string =>
  isIsland ? `the ${name}` : `town\u00a0${name}`;

export const towns = (all: Town[]): string => listed(all.map(town));

/** An arc or a route as a sentence names it, with its capacity. */
export interface RouteLabel {
  name: string;
  width: string;
}

export const [p, G, I] = ['p', 'G', 'I'].map((symbol) => (t: number) => indexed(symbol, t));

/** It goes before a proof's full stop. */
export const apartFromZones = ({ hasZones }: Proviso): string =>
  hasZones ? ', apart from those out of a zone' : '';
