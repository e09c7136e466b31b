import { equation, grouped, listed, minimum } from '$lib/messages/format';
import { defineMessages, mark, marked, msg } from '$lib/messages/message';
import { term } from '$lib/messages/terms';
import type { Arc } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { endsOf, nameOf, routeText } from '$lib/network/wording';
import { tighterEnd } from '$lib/solver/estimates';
import type { KotovStep } from '$lib/solver/rivals/kotov';
import { noteOn, pictureOf } from '$lib/timeline/picture';
import { labels } from '../kotov/messages';
import { common, fenceRound, type Telling } from './telling';

const say = defineMessages('rivalKotov', {
  name: () => msg`Kotov’s method`,
  shortName: () => msg`Kotov`,
  idea: () =>
    msg`Kotov’s method begins with an estimate that no route can beat. It follows every arc that wide, in any order, and lowers the estimate only when stuck.`,
  simpleName: () => msg`Kotov’s, simple rule`,
  simpleShortName: () => msg`Simple rule`,
  simpleIdea: () =>
    msg`By the simple rule, a method that is stuck lowers its estimate to the next value in the whole matrix, whether or not that leads anywhere.`,
  leave: (v: { start: string; width?: string }) =>
    v.width
      ? marked`Every route has to leave ${v.start}, so we read its row. Its ${mark('candidate', 'widest arc')} has capacity ${v.width}, and no route can carry more.`
      : msg`The row of ${v.start} is empty, so no route can leave the start.`,
  enter: (v: { target: string; maxima: string[]; estimate: string }) =>
    msg`Every route also has to enter ${v.target}, so we look ahead and read its column. The first estimate is ${equation(minimum(v.maxima), v.estimate)}.`,
  grow: (v: { row: string; estimate: string; joined: string[] }) =>
    v.joined.length
      ? marked`We read the row of ${v.row}. ${v.joined.length > 1 ? 'Arcs' : 'An arc'} of ${v.estimate} or more ${v.joined.length > 1 ? 'bring' : 'brings'} ${listed(v.joined, 3)} into the ${term.reachedSet}.`
      : msg`We read the row of ${v.row}, but no arc of ${v.estimate} or more leads anywhere new.`,
  spread: (v: { count: number; estimate: string }) =>
    marked`By now the ${term.reachedSet} holds ${grouped(v.count)} vertices. It takes in any arc of ${v.estimate} or more, without putting them in order.`,
  stuck: (v: { rows: number }) =>
    msg`We are stuck, so we read ${[msg`the start’s row`, msg`both reached rows`][v.rows - 1] ?? msg`all ${grouped(v.rows)} reached rows`} again.`,
  wayOut: (v: { arc: string; estimate: string }) =>
    marked`The ${term.widestWayOut} is ${v.arc}, and the estimate falls to ${v.estimate}.`,
  sorts: () => msg`We are stuck, so we sort all the arcs below the estimate.`,
  stillStuck: () => msg`We are stuck.`,
  nextValue: (v: { arc: string; estimate: string; leadsOut: boolean }) =>
    marked`The next value down is ${v.estimate}, on ${v.arc}, which ${v.leadsOut ? marked`is a ${term.wayOut}` : marked`does not lead out of the ${term.reachedSet}`}.`,
  nothingLeft: () => msg`There is nothing left to lower the estimate to.`,
  arrived: () => msg`The target is reached, and no route can beat the estimate.`,
  shutIn: () => msg`The estimate has fallen to nothing.`
});

const tellingFor = (isSimple: boolean): Telling<KotovStep> => ({
  name: isSimple ? say.simpleName() : say.name(),
  shortName: isSimple ? say.simpleShortName() : say.shortName(),
  idea: isSimple ? say.simpleIdea() : say.idea(),
  gives: () => common.oneRoute(),

  frameOf(problem, step, before) {
    const { network, from, to } = problem;
    const { start, target } = endsOf(problem);
    const estimate = capacityText(network, step.high);

    if (step.kind === 'leave')
      return {
        title: labels.openingTitle(),
        narration: say.leave({ start, width: step.high ? estimate : undefined }),
        picture: {
          ...pictureOf(problem, ['candidate', step.row.arcs]),
          row: from,
          focus: step.row.arcs[0],
          notes: noteOn(step.row.arcs, labels.fromStart(), 'candidate')
        }
      };
    if (step.kind === 'enter') {
      const { row, column } = step;
      const { arcs } = tighterEnd(step);
      const maxima = [row, column].map(({ value }) => capacityText(network, value));
      return {
        title: labels.iterationTitle({ t: 1, estimate }),
        narration: say.enter({ target, maxima, estimate }),
        picture: {
          ...pictureOf(problem, ['candidate', [...row.arcs, ...column.arcs]], ['chosen', arcs]),
          column: to,
          focus: arcs[0],
          notes: noteOn(arcs, labels.firstEstimate(), 'chosen')
        }
      };
    }

    const { t, reached } = step;
    const inside = {
      ...fenceRound(network, reached),
      gained: reached.size - (before && 'reached' in before ? before.reached.size : 0)
    };
    if (step.kind === 'grow') {
      const { row, joined } = step;
      const arcs = step.skipped ? [] : joined.map((head): Arc => [row, head]);
      const names = joined.map((vertex) => nameOf(network, vertex));
      return {
        title: labels.iterationTitle({ t, estimate }),
        narration: step.skipped
          ? say.spread({ count: reached.size, estimate })
          : say.grow({ row: nameOf(network, row), estimate, joined: names }),
        picture: {
          ...pictureOf(problem, ['live', arcs]),
          ...inside,
          threshold: step.high,
          row,
          focus: arcs[0],
          notes: [{ on: 'threshold', text: common.orMore({ width: estimate }), role: 'admitted' }]
        }
      };
    }

    const arcs = step.arc ? [step.arc] : [];
    const named = step.arc && { arc: routeText(network, step.arc), estimate };
    const leadsOut = arcs.some(([tail, head]) => reached.has(tail) && !reached.has(head));
    return {
      title: labels.loweredTitle({ t: t + 1, estimate }),
      narration: [
        !isSimple ? say.stuck({ rows: reached.size }) : t > 1 ? say.stillStuck() : say.sorts(),
        !named
          ? say.nothingLeft()
          : isSimple
            ? say.nextValue({ ...named, leadsOut })
            : say.wayOut(named)
      ],
      picture: {
        ...pictureOf(problem, ['chosen', arcs]),
        ...inside,
        threshold: step.stuckAt,
        focus: step.arc,
        notes: noteOn(arcs, isSimple ? labels.nextValue() : labels.widestWayOut(), 'chosen')
      }
    };
  },

  ending(problem, last, { capacity, route }) {
    const reached = new Map('reached' in last ? last.reached : []);
    // A way out that leads to the target ends the run before any step shows it inside.
    if (capacity) reached.set(problem.to, route.at(-2)!);
    const fence = fenceRound(problem.network, reached);
    return {
      reason: capacity ? say.arrived() : say.shutIn(),
      picture: { ...pictureOf(problem, ['admitted', fence.innerArcs ?? []]), ...fence }
    };
  }
});

export const [kotov, simple] = [false, true].map(tellingFor);
