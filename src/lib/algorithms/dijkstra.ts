// Dijkstra's algorithm with max and min, with a step for each vertex that it settles.
import { listed } from '$lib/messages/format';
import { defineMessages } from '$lib/messages/message';
import { isMap } from '$lib/network/examples';
import { capacityOf, verticesOf, type Arc, type Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { routeTo } from '$lib/network/route';
import { endsOf, nameOf } from '$lib/network/wording';
import { settle } from '$lib/solver/dijkstra';
import { pictureOf, routeHighlights, type Note } from '$lib/timeline/picture';
import { timelineOf, type Frame, type Timeline } from '$lib/timeline/timeline';

const say = defineMessages('dijkstra', {
  subject: (v: { start: string; target: string }) =>
    `Dijkstra’s algorithm from ${v.start} to ${v.target}`,
  title: (v: { count: number; all: number }) => `Settled: ${v.count} of ${v.all}`,
  setOut: (v: { here: string }) =>
    `We begin at ${v.here} without crossing any arc, so its offer is unlimited.`,
  settle: (v: { here: string; width: string }) =>
    `The best offer that is not yet settled is ${v.width}, so we settle ${v.here}.`,
  raise: (v: { raised: string[]; cap?: string }) =>
    `Its arcs raise the ${v.raised.length > 1 ? 'offers' : 'offer'} at ${listed(v.raised, 5)}${v.cap ? `, but never above the ${v.cap} that got this far` : ''}.`,
  raiseNone: () => 'None of its arcs makes a better offer.',
  arrive: (v: { width: string }) => `That is the target, so ${v.width} is the answer.`,
  tag: (v: { tag: string }) => `offer ${v.tag}`
});

function* frames(problem: Problem): Generator<Frame> {
  const { network, from, to } = problem;
  const vertices = verticesOf(network.size);
  const [parent, settled, tree]: [number[], number[], Arc[]] = [[], [], []];
  let before: ArrayLike<number> = vertices.map(() => 0);

  for (const { vertex, via, widths: after } of settle(network, from)) {
    const isDone = vertex === to;
    const widths = isDone ? before : after;
    const widthAt = (at: number): string => capacityText(network, widths[at]);
    parent[vertex] = via;
    settled.push(vertex);
    if (vertex !== from) tree.push([via, vertex]);

    const risen = vertices.filter((other) => other !== from && widths[other] > before[other]);
    const tags = vertices.map((other) => {
      if (other === from) return '∞';
      if (risen.includes(other) && before[other])
        return `${capacityText(network, before[other])} → ${widthAt(other)}`;
      return widths[other] ? widthAt(other) : undefined;
    });
    const here = nameOf(network, vertex);
    const isCapped = risen.some((other) => widths[other] < capacityOf(network, vertex, other));
    const raised = risen.map((other) => nameOf(network, other));
    const reading = risen.length
      ? say.raise({ raised, cap: isCapped ? widthAt(vertex) : undefined })
      : say.raiseNone();

    yield {
      title: say.title({ count: settled.length, all: network.size }),
      narration: [
        vertex === from ? say.setOut({ here }) : say.settle({ here, width: widthAt(vertex) }),
        isDone ? say.arrive({ width: widthAt(to) }) : reading
      ],
      picture: {
        ...pictureOf(
          problem,
          ['admitted', tree],
          ['live', risen.map((other) => [vertex, other])],
          ...routeHighlights(network, isDone ? [routeTo(parent, to)] : [], 'optimal')
        ),
        reached: new Set(settled),
        row: isDone ? undefined : vertex,
        // The map has room for the values on its islands.
        ...(isMap(network)
          ? { plain: 'all', tags }
          : {
              notes: tags.flatMap((tag, on): Note | [] =>
                tag && on !== from
                  ? { on, text: say.tag({ tag }), role: settled.includes(on) ? 'reached' : 'live' }
                  : []
              )
            })
      }
    };
    if (isDone) return;
    before = widths;
  }
}

export function dijkstraTimeline(problem: Problem): Timeline {
  return timelineOf(problem.network, say.subject(endsOf(problem)), frames(problem));
}
