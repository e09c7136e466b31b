import { arcsOf, type Arc, type Network, type Problem } from '$lib/network/network';
import { arcsAlong, criticalArcs } from '$lib/network/route';

/** What an arc means at this moment. Each role has one colour and one line style in every view. */
export const roleNames = {
  plain: 'an arc',
  admitted: 'wide enough',
  fresh: 'just admitted',
  live: 'on the current route',
  blocked: 'ruled out',
  candidate: 'a way out',
  chosen: 'sets the estimate',
  optimal: 'on an optimal route',
  critical: 'critical arc',
  picked: 'picked'
} as const;

export type Role = keyof typeof roleNames;

/** What the matrix and the graph show of a network. */
export interface Picture {
  from?: number;
  to?: number;
  /** By cell index, `tail * size + head`. */
  arcs: ReadonlyMap<number, Role>;
  reached?: ReadonlySet<number>;
  /** The row or column being read. */
  row?: number;
  column?: number;
  /** The end of the growing route. */
  tip?: number;
}

export type Layer = [role: Role, arcs: readonly Arc[]];

export const cellOf = ({ size }: Network, [tail, head]: Arc): number => tail * size + head;

export const arcAt = ({ size }: Network, cell: number): Arc => [
  Math.floor(cell / size),
  cell % size
];

export function reverseOf(network: Network, cell: number): number {
  const [tail, head] = arcAt(network, cell);
  return cellOf(network, [head, tail]);
}

/** Gives arcs their roles; a later layer covers an earlier one. */
export function paint(network: Network, ...layers: Layer[]): Map<number, Role> {
  const roles = new Map<number, Role>();
  for (const [role, arcs] of layers) for (const arc of arcs) roles.set(cellOf(network, arc), role);
  return roles;
}

/** Routes with their critical arcs on top. */
export const routeLayers = (network: Network, routes: number[][], role: Role): Layer[] => [
  [role, routes.flatMap(arcsAlong)],
  ['critical', routes.flatMap((route) => criticalArcs(network, route))]
];

export const pictureOf = ({ network, from, to }: Problem, ...layers: Layer[]): Picture => ({
  from,
  to,
  arcs: paint(network, ...layers)
});

export const everyArc = (network: Network): Layer => ['plain', arcsOf(network)];
