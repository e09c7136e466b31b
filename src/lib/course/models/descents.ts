import { counted } from '$lib/messages/format';
import { arcsOf, capacityOf, type Problem } from '$lib/network/network';
import { arcsAlong } from '$lib/network/route';
import { routeText } from '$lib/network/wording';
import { pictureOf, type Note } from '$lib/replay/picture';
import { valuesBetween } from '$lib/solver/estimates';
import { solve } from '$lib/solver/solve';
import type { Slide } from './slide';
import { openAt, tripOf } from './trip';

/** Where both rules stand after some rounds. The picture is the simple rule's. */
export interface Descents extends Slide {
  route: number[];
  paper: number[];
  simple: number[];
  /** The simple rule's values that reached nothing new. */
  wasted: number[];
}

export function descentsOf(problem: Problem): Descents[] {
  const { network, from, to } = problem;
  const { estimates, capacity } = solve(network, from, to);
  const values = [...valuesBetween(network, capacity, estimates[0])];

  return values.map((value, round) => {
    const [paper, simple] = [estimates, values].map((all) => all.slice(0, round + 1));
    const wasted = simple.filter((tried) => !estimates.includes(tried));
    const { reached, arrives, route, wayOut } = tripOf(problem, value);
    const opened = arcsOf(network, value).filter(
      (arc) => round && capacityOf(network, ...arc) === value
    );
    const fault = opened.some(([tail]) => reached.includes(tail))
      ? 'stays inside'
      : 'is out of reach';

    const notes: Note[] = [];
    if (wasted.includes(value)) notes.push({ on: opened[0], text: 'no use', role: 'admitted' });
    if (!arrives) notes.push({ on: wayOut.arcs[0], text: 'the widest way out', role: 'chosen' });

    const byPaper =
      round < estimates.length
        ? `The paper’s rule takes the widest way out, ${estimates[round]}${estimates[round] === capacity ? ', and is done' : ''}. `
        : '';
    const bySimple = arrives
      ? `The simple rule gets to ${value} at last, after ${counted(round, 'improvement')}. The paper’s rule needed ${estimates.length - 1}.`
      : `The simple rule tries ${value}${wasted.includes(value) ? `, but ${routeText(network, opened[0])} ${fault}, so the fence stays put` : ''}.`;
    return {
      title: `The simple rule at ${value}`,
      narration: round
        ? byPaper + bySimple
        : `Both rules begin at the first estimate, ${value}, and the truck is trapped. Step on to see where each goes next.`,
      picture: {
        ...pictureOf(
          problem,
          ['fresh', opened],
          arrives ? ['optimal', arcsAlong(route)] : ['chosen', wayOut.arcs]
        ),
        ...openAt(problem, value, ...notes)
      },
      route,
      paper,
      simple,
      wasted
    };
  });
}
