import { counted, grouped } from '$lib/messages/format';
import { defineMessages, mark, marked, msg } from '$lib/messages/message';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong } from '$lib/network/route';
import type { BisectionStep } from '$lib/solver/rivals/bisection';
import { routeWithin } from '$lib/solver/rivals/rival';
import { pictureOf } from '$lib/timeline/picture';
import { common, fenceRound, type Telling } from './telling';

const say = defineMessages('bisection', {
  name: () => msg`Bisection`,
  idea: () =>
    msg`Bisection sorts the capacities, and tries the middle one as a threshold. Whether or not that gets through, half of the values are ruled out.`,
  title: (v: { untried: number }) =>
    v.untried === 1 ? msg`The last value` : msg`Looking among ${grouped(v.untried)} values`,
  sort: (v: { arcs: number; untried: number }) =>
    msg`We read and sort ${counted(v.arcs, 'arc')}, and find ${counted(v.untried, 'different value')}. If there is a route, its capacity is one of them.`,
  choose: (v: { threshold: string; untried: number }) =>
    v.untried > 1
      ? msg`We search afresh at ${v.threshold}, the middle of the ${grouped(v.untried)} values in question.`
      : msg`We search afresh at ${v.threshold}, the last value in question.`,
  through: () =>
    marked`A ${mark('live', 'route')} gets through, so all lower values are ruled out.`,
  stuck: () => msg`No route gets through, so it and all higher values are ruled out.`,
  stuckHere: () => msg`stuck`,
  arrived: () => msg`No value is left above the highest that got through.`,
  shutIn: () => msg`No threshold got through.`
});

export const bisection: Telling<BisectionStep> = {
  name: say.name(),
  shortName: say.name(),
  idea: say.idea(),
  gives: () => common.oneRoute(),

  frameOf(problem, step) {
    const { network, to } = problem;
    const { untried } = step;
    const title = say.title({ untried });
    if (step.kind === 'sort')
      return {
        title,
        narration: say.sort({ arcs: step.arcs, untried }),
        picture: { ...pictureOf(problem), plain: 'widest' }
      };
    const threshold = capacityText(network, step.threshold);
    const isThrough = step.reached.has(to);
    return {
      title,
      narration: [say.choose({ threshold, untried }), isThrough ? say.through() : say.stuck()],
      picture: {
        ...pictureOf(problem, ['live', isThrough ? arcsAlong(routeWithin(step.reached, to)) : []]),
        ...fenceRound(network, step.reached),
        threshold: step.threshold,
        gained: step.reached.size,
        notes: [
          { on: 'threshold', text: common.orMore({ width: threshold }), role: 'admitted' },
          ...(isThrough ? [] : [{ on: 'fence', text: say.stuckHere(), role: 'reached' } as const])
        ]
      }
    };
  },

  ending: (problem, _, { capacity }) => ({
    reason: capacity ? say.arrived() : say.shutIn(),
    picture: { ...pictureOf(problem), threshold: capacity || undefined }
  })
};
