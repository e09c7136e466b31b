import { arcsOf, capacityOf, type Problem } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { routeText } from '$lib/network/wording';
import { valuesBetween } from '$lib/solver/estimates';
import { solve } from '$lib/solver/solve';
import { noteOn, pictureOf } from '$lib/timeline/picture';
import type { Scale } from '$lib/timeline/scale';
import { timelineOf, type Frame, type Timeline } from '$lib/timeline/timeline';
import { pairs } from 'd3-array';
import { labels, say } from '../messages';
import { setsAt, tripOf } from './trip';

/** Both rules, a round at a time. The picture is the simple rule's. */
export function descentsOf(problem: Problem): Timeline {
  const { network, from, to } = problem;
  const { estimates, capacity } = solve(network, from, to);
  const values = [...valuesBetween(network, capacity, estimates[0])];
  const margin = (estimates[0] - capacity) / 6;

  function scaleAt(round: number): Scale {
    const [paper, simple] = [estimates, values].map((all) => all.slice(0, round + 1));
    const wasted = simple.filter((tried) => !estimates.includes(tried));
    const top = estimates[0] + 0.7 * margin;
    return {
      label: labels.twoRules({ paper, simple }),
      values,
      range: [capacity - margin / 2, estimates[0] + margin],
      points: [
        ...paper.map(
          (value) =>
            ({
              value,
              role: value === capacity ? 'optimal' : 'admitted',
              isCurrent: value === values[round]
            }) as const
        ),
        ...wasted.map(
          (value) => ({ value, role: 'blocked', isCurrent: value === values[round] }) as const
        )
      ],
      hops: [
        ...pairs(paper, (from, to) => ({ from, to, role: 'chosen', side: 'before' }) as const),
        ...pairs(simple, (from, to) => ({ from, to, role: 'admitted', side: 'after' }) as const)
      ],
      remarks: [
        { at: top, text: labels.papersRule(), role: 'chosen', side: 'before' },
        { at: top, text: labels.simpleRule(), role: 'admitted', side: 'after' },
        ...wasted.map(
          (at) => ({ at, text: labels.wasted(), role: 'blocked', side: 'after' }) as const
        )
      ]
    };
  }

  const frames = values.map((value, round): Frame => {
    const { reached, arrives, route, wayOut } = tripOf(problem, value);
    const opened = arcsOf(network, value).filter(
      (arc) => round && capacityOf(network, ...arc) === value
    );
    const isWasted = !estimates.includes(value);
    const waste = isWasted
      ? {
          arc: routeText(network, opened[0]),
          isInside: opened.some(([tail]) => reached.includes(tail))
        }
      : undefined;
    const narration = [
      ...(round < estimates.length
        ? [say.paperTakes({ value: estimates[round], isDone: estimates[round] === capacity })]
        : []),
      arrives
        ? say.simpleArrives({ value, rounds: round, papers: estimates.length - 1 })
        : say.simpleTries({ value, waste })
    ];
    return {
      title: labels.simpleRuleAt({ value }),
      narration: round ? narration : say.bothBegin({ value }),
      scale: scaleAt(round),
      picture: {
        ...pictureOf(
          problem,
          ['fresh', opened],
          arrives ? ['optimal', arcsAlong(route)] : ['chosen', wayOut.arcs]
        ),
        ...setsAt(
          problem,
          value,
          ...noteOn(isWasted ? opened : [], labels.noUse(), 'admitted'),
          ...noteOn(arrives ? [] : wayOut.arcs, labels.theWayOut(), 'chosen')
        ),
        truck: { route, load: value }
      }
    };
  });
  return timelineOf(network, labels.rulesSubject(), frames);
}
