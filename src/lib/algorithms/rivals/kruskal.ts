import { MOST_MARKS } from '$lib/layout/sizing';
import { counted } from '$lib/messages/format';
import { defineMessages, mark, marked, msg } from '$lib/messages/message';
import { arcAt, capacityOf, turned, type Arc, type Problem } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { nameOf, routeLabel, routeText } from '$lib/network/wording';
import { reach } from '$lib/solver/reach';
import { forestOf, type KruskalStep } from '$lib/solver/rivals/kruskal';
import { noteOn, pictureOf, type ArcHighlight, type Picture } from '$lib/timeline/picture';
import type { Telling } from './telling';

type Edge = { ends: string[]; width: string };

const say = defineMessages('kruskal', {
  name: () => msg`Kruskal’s algorithm`,
  shortName: () => msg`Kruskal`,
  idea: () =>
    msg`Kruskal’s algorithm ignores the start and the target. It takes the two-way arcs from the widest down, and keeps each one whose ends are not yet connected.`,
  gives: (v: { hasZones: boolean }) => msg`routes for all pairs${v.hasZones ? ' but zones' : ''}`,
  title: (v: { count: number }) =>
    v.count ? msg`${counted(v.count, 'arc')} kept` : msg`No arc kept yet`,
  sort: (v: { edges: number }) =>
    msg`We read the whole network, and sort its ${counted(v.edges, 'two-way arc')} from the widest down.`,
  keep: (v: Edge) =>
    marked`The ${v.width} joins ${v.ends.join(msg` and `)}, which were not yet connected, so we ${mark('live', 'keep')} it.`,
  connects: (v: { width: string }) =>
    msg`It connects the start with the target, so their answer is ${v.width}.`,
  drop: (v: Edge & { detour?: string }) =>
    marked`We drop the ${v.width} between ${v.ends.join(msg` and `)}, because the ${mark('live', 'detour')} ${v.detour ?? msg`over kept arcs`} is at least as wide.`,
  arrived: () =>
    marked`The kept arcs make a ${mark('admitted', 'tree')}, whose only route between two vertices is optimal.`,
  shutIn: () => msg`No kept arc connects the start with the target.`,
  kept: () => msg`kept`,
  dropped: () => msg`dropped`
});

const bothWays = (edges: Arc[]): Arc[] => edges.flatMap((arc) => [arc, turned(arc)]);

/** A longer detour is left to the picture. */
const LONGEST_TOLD = 5;

/** The kept arcs, and the vertices that they connect with the start. A crowd shows every arc taken so far. */
function pictureAt(problem: Problem, step: KruskalStep, ...highlights: ArcHighlight[]): Picture {
  const { network, from } = problem;
  const isCrowd = network.size > MOST_MARKS;
  const kept = isCrowd ? [] : step.kept.map((cell) => arcAt(network, cell));
  return {
    ...pictureOf(problem, ['admitted', bothWays(kept)], ...highlights),
    reached: new Set(reach(forestOf(network, step.kept), from, -1, 1).vertices),
    threshold: isCrowd && 'edge' in step ? capacityOf(network, ...step.edge) : undefined
  };
}

export const kruskal: Telling<KruskalStep> = {
  name: say.name(),
  shortName: say.shortName(),
  idea: say.idea(),
  gives: ({ zones }) => say.gives({ hasZones: !!zones }),

  frameOf(problem, step) {
    const { network } = problem;
    const title = say.title({ count: step.kept.length });
    if (step.kind === 'sort')
      return {
        title,
        narration: say.sort({ edges: step.edges }),
        picture: { ...pictureOf(problem), plain: 'widest' }
      };
    const { edge, connects } = step;
    const { width } = routeLabel(network, edge);
    const named = { ends: edge.map((end) => nameOf(network, end)), width };
    if (step.kind === 'keep')
      return {
        title,
        narration: [say.keep(named), ...(connects ? [say.connects({ width })] : [])],
        picture: {
          ...pictureAt(problem, step, ['live', bothWays([edge])]),
          focus: edge,
          notes: noteOn([edge], say.kept(), 'live')
        }
      };
    const { route } = reach(forestOf(network, step.kept), ...edge, 1);
    const detour = route.length > LONGEST_TOLD ? undefined : routeText(network, route);
    return {
      title,
      narration: say.drop({ ...named, detour }),
      picture: {
        ...pictureAt(problem, step, ['live', arcsAlong(route)], ['blocked', bothWays([edge])]),
        focus: edge,
        notes: noteOn([edge], say.dropped(), 'blocked')
      }
    };
  },

  ending: (problem, last, { capacity }) => ({
    reason: capacity ? say.arrived() : say.shutIn(),
    picture: pictureAt(problem, last)
  })
};
