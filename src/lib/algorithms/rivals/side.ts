// One algorithm's recording as a timeline, to play alone or beside another.
import { counted, grouped, listed } from '$lib/messages/format';
import { defineMessages, marked, msg, textOf, type Message } from '$lib/messages/message';
import { provided, term, type Proviso } from '$lib/messages/terms';
import { unitText } from '$lib/messages/units';
import { isMap } from '$lib/network/examples';
import { capacityOf, turned, type Problem } from '$lib/network/network';
import { capacityText, measured } from '$lib/network/number-style';
import { criticalArcs } from '$lib/network/route';
import { endsOf, provisoOf, routeLabel, routeText } from '$lib/network/wording';
import { shownRoute } from '$lib/solver/reach';
import {
  algorithmOf,
  record,
  type Recording,
  type Refusal,
  type Rival
} from '$lib/solver/rivals/record';
import type { Side } from '$lib/timeline/comparison';
import { paint, pictureOf, routeHighlights } from '$lib/timeline/picture';
import type { Frame } from '$lib/timeline/timeline';
import { bisection } from './bisection';
import { dijkstra } from './dijkstra';
import { floyd } from './floyd';
import { kotov, simple } from './kotov';
import { kruskal } from './kruskal';
import type { Telling } from './telling';

/** A recording is only ever told by its own algorithm, so the steps' types can be forgotten here. */
export const TELLINGS = { kotov, simple, dijkstra, bisection, kruskal, floyd } as Record<
  Rival,
  Telling<unknown>
>;

type Ends = { start: string; target: string };

const say = defineMessages('rival', {
  subject: (v: Ends & { names: Message[]; unit?: string }) =>
    msg`${listed(v.names.map(textOf))}, from ${v.start} to ${v.target}${v.unit ? `, in ${unitText(v.unit)}` : ''}`,
  skip: (v: { steps: number }) => msg`We skip ${counted(v.steps, 'step')}.`,
  finished: () => msg`Finished`,
  answer: (v: { answer: string; route?: string; proviso: Proviso }) =>
    marked`${v.route ? marked`An ${term.optimalRoute} is ${v.route}, and the` : 'The'} answer is ${v.answer}${provided(v.proviso)}.`,
  noRoute: (v: Ends & { proviso: Proviso }) =>
    msg`So there is no route from ${v.start} to ${v.target}${provided(v.proviso)}.`,
  oneWay: (v: { name: string; width: string; back?: string }) =>
    msg`Kruskal’s algorithm needs two-way arcs, with one capacity for both directions. Here ${v.name} has capacity ${v.width}, but ${v.back ? `the arc back has ${v.back}` : 'there is no arc back'}.`,
  tooLarge: (v: { limit: number; size: number }) =>
    msg`Floyd–Warshall needs a small network, since its work grows with the cube of the size. It runs here on up to ${grouped(v.limit)} vertices, and this network has ${grouped(v.size)}.`,
  tooLong: (v: { limit: number }) =>
    msg`On this network it would read more than ${grouped(v.limit)} entries, which is too many to replay.`
});

export const subjectOf = (problem: Problem, rivals: readonly Rival[]): Message =>
  say.subject({
    ...endsOf(problem),
    names: rivals.map((rival) => TELLINGS[rival].name),
    unit: problem.network.unit
  });

function refusalFrame(problem: Problem, title: Message, refused: Refusal): Frame {
  const { network } = problem;
  if (refused.refusal !== 'one-way') {
    const values = { limit: refused.limit, size: network.size };
    const narration = (refused.refusal === 'too-large' ? say.tooLarge : say.tooLong)(values);
    return { title, narration, picture: { ...pictureOf(problem), plain: 'widest' } };
  }
  const { arc } = refused;
  const back = capacityOf(network, ...turned(arc));
  return {
    title,
    narration: say.oneWay({
      ...routeLabel(network, arc),
      back: back ? capacityText(network, back) : undefined
    }),
    picture: { ...pictureOf(problem, ['picked', back ? [arc, turned(arc)] : [arc]]), focus: arc }
  };
}

/** A longer route is left to the picture. */
const LONGEST_TOLD = 40;

function lastFrame(problem: Problem, telling: Telling<unknown>, recording: Recording): Frame {
  const { network } = problem;
  const { capacity, route, steps } = recording;
  const { reason, picture, matrix } = telling.ending(problem, steps.at(-1)!, recording);
  const shown = route.length ? route : shownRoute(problem, capacity);
  const [name, proviso] = [routeText(network, route), provisoOf(network)];
  const answer = measured(network, capacity);
  const marks = paint(network, ...routeHighlights(network, [shown], 'optimal'));
  return {
    title: say.finished(),
    narration: [
      reason,
      capacity
        ? say.answer({ answer, route: name.length > LONGEST_TOLD ? undefined : name, proviso })
        : say.noRoute({ ...endsOf(problem), proviso })
    ],
    picture: {
      ...picture,
      arcs: new Map([...picture.arcs, ...marks]),
      focus: criticalArcs(network, shown)[0]
    },
    matrix
  };
}

/** How long Play stays on a step that stands for many, in ms. */
const GLANCE = 600;
/** How many of the vertices that a run reaches are enough to frame them all. */
const SAMPLE = 300;

export function sideOf(
  problem: Problem,
  rival: Rival,
  run = record(problem, rival)
): Omit<Side, 'role'> {
  const { network, from, to } = problem;
  const telling = TELLINGS[rival];
  const { name, shortName } = telling;
  const side = {
    ...{ network, name, shortName, marks: [] },
    key: algorithmOf(rival),
    subject: subjectOf(problem, [rival])
  };
  if ('refusal' in run) {
    const frame = refusalFrame(problem, name, run);
    return { ...side, length: 0, progress: [], bounds: [], frameAt: () => frame };
  }

  const { steps, capacity, reads, route } = run;
  const last = lastFrame(problem, telling, run);
  function frameAt(cursor: number): Frame {
    if (cursor > steps.length) return last;
    if (!cursor) {
      const plain = isMap(network) ? 'all' : 'widest';
      return { title: name, narration: telling.idea, picture: { ...pictureOf(problem), plain } };
    }
    const { skipped } = steps[cursor - 1];
    const frame = telling.frameOf(problem, steps[cursor - 1], steps[cursor - 2]);
    if (!skipped) return frame;
    const narration = [say.skip({ steps: skipped }), frame.narration].flat();
    return { ...frame, narration, duration: GLANCE };
  }
  const start = { reads: 0, low: 0, high: Infinity };
  const end = { reads, low: capacity, high: capacity };
  const reached = [...(last.picture.reached ?? [])];
  const stride = Math.ceil(reached.length / SAMPLE);
  return {
    ...side,
    length: steps.length + 1,
    frameAt,
    progress: [start, ...steps.map(({ reads, low, high }) => ({ reads, low, high })), end],
    bounds: [start, ...run.bounds, end],
    interest: [from, to, ...route, ...reached.filter((_, place) => place % stride === 0)]
  };
}
