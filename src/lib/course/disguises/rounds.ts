// The method on a puzzle, with a step for each iteration.
import { ladderOf, rungsOf } from '$lib/algorithms/kotov/ladder';
import { fenceRound } from '$lib/algorithms/rivals/telling';
import { clamp } from '$lib/layout/geometry';
import type { Arc } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { criticalArcs } from '$lib/network/route';
import { firstEstimate, tighterEnd } from '$lib/solver/estimates';
import { shownRoute } from '$lib/solver/reach';
import { reachHistoryOf } from '$lib/solver/reach-history';
import { solve } from '$lib/solver/solve';
import { noteOn, pictureOf, routeHighlights } from '$lib/timeline/picture';
import type { Frame, Timeline } from '$lib/timeline/timeline';
import { say, type Scored } from './messages';
import { isMinimax, type Puzzle } from './puzzle';

export interface Rounds extends Timeline {
  /** Nothing if there is no route, or nowhere to go. */
  answer?: number;
  route: number[];
  estimates: number[];
  /** The last frame, for a reader who has not played the run yet. */
  opening: Frame;
}

/** Play gets through a run in about this many ms, as far as its steps can still be seen. */
const WHOLE_RUN = 25_000;

export function roundsOf(puzzle: Puzzle): Rounds {
  const { network, from, to, goal } = puzzle;
  const outline = { network, subject: say.name({ goal }), marks: [] };
  if (from === to) {
    const picture = { ...pictureOf(puzzle), plain: 'all' as const };
    const opening = { title: say.answerTitle(), narration: say.sameEnds(), picture };
    return { ...outline, length: 0, route: [], estimates: [], opening, frameAt: () => opening };
  }

  const solution = solve(network, from, to);
  const { capacity, estimates, cut } = solution;
  const { order, parent, growth } = reachHistoryOf(puzzle, solution, 'paper');
  const route = shownRoute(puzzle, capacity);
  const solving = {
    problem: puzzle,
    rule: 'paper' as const,
    estimates,
    rungs: rungsOf(network, estimates)
  };
  const scored = (rank: number): Scored => ({ goal, value: capacityText(network, rank) });

  function scaleAt(t: number, kind: 'admit' | 'round' | 'found'): Frame['scale'] {
    return {
      ...ladderOf(solving, { step: { kind }, made: t, tried: t }),
      isMirrored: isMinimax(goal)
    };
  }

  function firstFrame(): Frame {
    const { value, arcs } = tighterEnd(firstEstimate(network, from, to));
    const [arc] = arcs;
    return {
      title: say.firstTitle(scored(value)),
      narration: say.first(scored(value)),
      picture: {
        ...pictureOf(puzzle, ['chosen', [arc]]),
        plain: 'all',
        focus: arc,
        notes: noteOn([arc], say.firstNote(), 'chosen')
      },
      scale: scaleAt(1, 'admit')
    };
  }

  function iterationFrame(t: number): Frame {
    const { reached: count } = growth[t - 1];
    const now = scored(estimates[t - 1]);
    // The first vertex of the next iteration is the one that the best way out leads to.
    const wayOut: Arc[] = t < estimates.length ? [[parent[order[count]], order[count]]] : [];
    const reached = new Map(order.slice(0, count).map((vertex) => [vertex, parent[vertex]]));
    return {
      title: say.iterationTitle({ t, ...now }),
      narration: [
        say.reach({ ...now, count }),
        ...(wayOut.length ? [say.stuck(scored(estimates[t]))] : capacity ? [say.arrives()] : [])
      ],
      picture: {
        ...pictureOf(puzzle, ['chosen', wayOut]),
        ...fenceRound(network, reached),
        gained: count - (growth[t - 2]?.reached ?? 0),
        threshold: estimates[t - 1],
        focus: wayOut[0],
        notes: noteOn(wayOut, say.wayOutNote(), 'chosen')
      },
      scale: scaleAt(t, 'round'),
      duration: clamp(WHOLE_RUN / estimates.length, 250, 2200)
    };
  }

  const critical = criticalArcs(network, route);
  const last: Frame = {
    title: say.answerTitle(),
    narration: capacity ? say.answer(scored(capacity)) : say.noRoute(),
    picture: {
      ...pictureOf(puzzle, ...routeHighlights(network, [route], 'optimal')),
      ...(!capacity && { reached: new Set(estimates.length ? cut : [from]) }),
      plain: 'all',
      focus: critical[0],
      notes: noteOn(critical, say.criticalNote({ goal }), 'critical')
    },
    scale: estimates.length ? scaleAt(estimates.length, capacity ? 'found' : 'admit') : undefined
  };
  const length = estimates.length && estimates.length + 1;
  return {
    ...{ ...outline, length, route },
    answer: network.readings![capacity - 1],
    estimates: estimates.map((rank) => network.readings![rank - 1]),
    opening: length ? { ...last, narration: [last.narration, say.invitation()].flat() } : last,
    frameAt: (cursor) => (cursor === length ? last : cursor ? iterationFrame(cursor) : firstFrame())
  };
}
