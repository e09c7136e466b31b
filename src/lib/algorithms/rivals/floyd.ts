import { counted } from '$lib/messages/format';
import { defineMessages, mark, marked, msg } from '$lib/messages/message';
import { arcAt, verticesOf, type Arc, type Problem } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong } from '$lib/network/route';
import { endsOf, nameOf } from '$lib/network/wording';
import { usableFrom, withZones } from '$lib/network/zones';
import { shownRoute } from '$lib/solver/reach';
import type { FloydStep } from '$lib/solver/rivals/floyd';
import { noteOn, pictureOf, type ArcHighlight } from '$lib/timeline/picture';
import type { Frame } from '$lib/timeline/timeline';
import type { Telling } from './telling';

type Entry = { start: string; target: string; width?: string };

const say = defineMessages('floyd', {
  name: () => msg`Floyd–Warshall`,
  shortName: () => msg`Floyd`,
  idea: () =>
    msg`Floyd–Warshall keeps a table of the best capacity for every pair. Each step lets routes pass through one more vertex, and goes over the whole table.`,
  gives: (v: { hasZones: boolean }) => msg`answers for all pairs${v.hasZones ? ' but zones' : ''}`,
  table: () => msg`The best capacities so far`,
  title: (v: { vertex?: string }) => (v.vertex ? msg`Through ${v.vertex}` : msg`Single arcs`),
  copy: () => msg`The table begins as a copy of the matrix, which knows only routes of one arc.`,
  pass: (v: { vertex: string; raised: number }) =>
    marked`Routes may now pass through ${v.vertex}, which raises ${v.raised ? mark('admitted', counted(v.raised, 'entry', 'entries')) : 'no entry'} of the table.`,
  entry: (v: Entry & { hasRisen: boolean }) =>
    v.width
      ? marked`The ${mark('live', 'best so far')} from ${v.start} to ${v.target} ${v.hasRisen ? 'rises to' : 'is'} ${v.width}.`
      : msg`It has no route from ${v.start} to ${v.target} yet.`,
  allowed: () => msg`may now be passed`,
  finished: () => msg`Every vertex has had its turn, and only now is the table final.`
});

const tableAt = (
  problem: Problem,
  { table, through }: Pick<FloydStep, 'table' | 'through'>,
  ...highlights: ArcHighlight[]
): Frame['matrix'] => ({
  name: say.table(),
  network: { ...problem.network, unrated: undefined, capacities: table },
  picture: {
    ...pictureOf(problem, ...highlights),
    row: through,
    column: through,
    focus: [problem.from, problem.to]
  }
});

export const floyd: Telling<FloydStep> = {
  name: say.name(),
  shortName: say.shortName(),
  idea: say.idea(),
  gives: ({ zones }) => say.gives({ hasZones: !!zones }),

  frameOf(problem, step, before) {
    const { network, from, to } = problem;
    const { through = -1, low } = step;
    const vertex = through < 0 ? undefined : nameOf(network, through);
    const isAllowed = (other: number): boolean =>
      other <= through && !network.zones?.includes(other);
    // The table holds no routes. To draw one, the vertices that may not be passed yet are taken for zones.
    const barred = verticesOf(network.size).filter((other) => !isAllowed(other));
    const sofar = usableFrom(withZones(network, barred), from);
    const raised = step.raised.map((cell) => arcAt(network, cell));
    const asked: Arc[] = low ? [[from, to]] : [];
    return {
      title: say.title({ vertex }),
      narration: [
        vertex ? say.pass({ vertex, raised: raised.length }) : say.copy(),
        say.entry({
          ...endsOf(problem),
          width: low ? capacityText(network, low) : undefined,
          hasRisen: !!before && low > before.low
        })
      ],
      picture: {
        ...pictureOf(problem, ['live', arcsAlong(shownRoute({ network: sofar, from, to }, low))]),
        reached: new Set(verticesOf(network.size).filter(isAllowed)),
        tip: vertex ? through : undefined,
        notes: noteOn(vertex ? [through] : [], say.allowed(), 'reached')
      },
      matrix: tableAt(problem, step, ['fresh', raised], ['live', asked])
    };
  },

  ending: (problem, { table }, { capacity }) => ({
    reason: say.finished(),
    picture: pictureOf(problem),
    matrix: tableAt(problem, { table }, ['optimal', capacity ? [[problem.from, problem.to]] : []])
  })
};
