// The working, line by line as the paper writes it. A line's number is that of the paper's formula.
import { unitText } from '$lib/messages/units';
import { capacityText } from '$lib/network/number-style';
import { arcsAlong } from '$lib/network/route';
import { endsOf, nameOf, provisoOf } from '$lib/network/wording';
import { letter, type Formula, type Token } from '$lib/timeline/formula';
import { linesOf, type Line, type Section, type Working } from '$lib/timeline/working';
import type { Solving } from '../state';
import { words } from './messages';
import { entry, Notation } from './notation';
import type { Chain, Findings, Progress } from './progress';

const [MOST_BRANCHES, MOST_ROUTES] = [24, 100];

type Posed = Pick<Solving, 'problem' | 'rule'>;

function firstEstimateLine({ problem }: Posed, write: Notation, progress: Progress): Line {
  const { maxima, iterations, end } = progress;
  const { estimate = end && 0 } = iterations[0];
  const sides = [0, 1].map((side): Token => (maxima[side] ? write.capacity(maxima[side][0]) : '?'));
  const minimum: Formula = maxima.length ? ['=', 'min', ...write.set(sides)] : [];
  const value: Formula = estimate === undefined ? ['=', '?'] : write.equals(estimate);
  return {
    key: '1 estimate',
    label: words.firstEstimate(endsOf(problem)),
    formula: [letter('p', 1), ...minimum, ...(maxima.length === 1 ? [] : value)],
    number: 7,
    arcs: maxima.flat()
  };
}

function nextEstimateLine(
  { rule }: Posed,
  write: Notation,
  { iterations }: Progress,
  t: number
): Line {
  const [{ rows }, { estimate }] = iterations.slice(t - 2);
  const ways = rows.flatMap(({ arcs }) => arcs?.slice(0, 1) ?? []);
  const maximum: Formula = ways.length ? ['=', 'max', ...write.set(ways.map(write.capacity))] : [];
  const value: Formula = estimate ? [...maximum, ...write.equals(estimate)] : ['=', '?'];
  return {
    key: `${t} estimate`,
    label: rule === 'paper' ? words.improvedEstimate() : words.nextValue(),
    formula: [letter('p', t), ...value],
    number: rule === 'paper' ? 9 : 14,
    arcs: estimate ? ways : []
  };
}

function thresholdLine(write: Notation, { iterations }: Progress, t: number): Line {
  const { admitted = [], isAdmitting } = iterations[t - 1];
  const gained = write.set([...admitted.map(entry), ...(isAdmitting ? (['…'] as const) : [])]);
  const before: Formula = t > 1 ? [letter('G', t - 1), '∪'] : [];
  return {
    key: `${t} threshold`,
    label: words.thresholdSet(),
    formula: [letter('G', t), '=', ...before, ...gained],
    role: 'admitted',
    arcs: iterations.slice(0, t).flatMap((findings) => findings.admitted ?? [])
  };
}

/** A branch that has stopped ends with the stop sign and j_t, its last vertex. */
function branchLine(write: Notation, { route, ending }: Chain, key: string, t?: number): Line {
  const tip: Formula = t ? [letter('j', t), '=', { kind: 'vertex', vertex: route.at(-1)! }] : [];
  return {
    key,
    label: words.branch(),
    formula: [...write.chain(route), ...(ending ? (['■', ...tip] as const) : [])],
    remark: ending && words[ending](),
    number: ending === 'target' ? 12 : undefined,
    arcs: arcsAlong(route)
  };
}

/** A large tree is cut short, though the branch in hand is always on show. The optimality check has no `t`. */
export function branchLines(
  write: Notation,
  { branches, shortened, reached }: Omit<Findings, 'rows'>,
  t?: number
): Line[] {
  const key = t ?? 'check';
  const lineAt = (at: number): Line => branchLine(write, branches[at], `${key} branch ${at}`, t);
  const lines = branches.slice(0, MOST_BRANCHES).map((_, at) => lineAt(at));
  const hasLast = !reached && branches.length > MOST_BRANCHES;
  const count = branches.length - lines.length - Number(hasLast);
  return [
    ...(shortened ? [{ key: `${key} shortened`, formula: [], remark: words.shortened() }] : []),
    ...lines,
    ...(count ? [{ key: `${key} more`, formula: [], remark: words.moreBranches({ count }) }] : []),
    ...(hasLast ? [lineAt(branches.length - 1)] : [])
  ];
}

const reachedSet = (write: Notation, reached: number[], t: number): Formula => [
  ...([letter('I', t), '=', '{'] as const),
  ...write.vertices(reached),
  '}'
];

function reachedLine(write: Notation, { reached, branches }: Findings, t: number): Line {
  const arcs = new Map(
    branches.flatMap(({ route }) => arcsAlong(route)).map((arc) => [`${arc}`, arc])
  );
  return {
    key: `${t} reached`,
    label: words.reachedSet(),
    formula: reachedSet(write, reached!, t),
    number: 8,
    role: 'reached',
    arcs: [...arcs.values()]
  };
}

const rowLines = (write: Notation, { rows, estimate, reached }: Findings, t: number): Line[] =>
  rows.map(({ row, arcs }) => ({
    key: `${t} row ${row}`,
    label: words.wayOut({ row: nameOf(write.network, row) }),
    needsLabel: true,
    formula: !arcs ? ['?'] : arcs.length ? write.entries(arcs) : [],
    remark: arcs?.length === 0 ? words.none() : undefined,
    number: 10,
    role: 'candidate',
    arcs,
    derivation: arcs?.length
      ? { formula: write.differences(estimate!, reached!, arcs), number: 11 }
      : undefined
  }));

function iterationSection(posed: Posed, write: Notation, progress: Progress, t: number): Section {
  const findings = progress.iterations[t - 1];
  const { estimate, admitted, reached } = findings;
  return {
    heading: words.iteration({ t }),
    lines: [
      t > 1
        ? nextEstimateLine(posed, write, progress, t)
        : firstEstimateLine(posed, write, progress),
      ...(admitted ? [thresholdLine(write, progress, t)] : []),
      ...branchLines(write, findings, t),
      ...(reached ? [reachedLine(write, findings, t)] : []),
      ...rowLines(write, findings, t)
    ],
    // The next estimate comes from these lines, so they stay in sight until it is in use.
    summary: progress.iterations[t]?.admitted && [
      letter('p', t),
      ...write.equals(estimate!),
      ';',
      ...reachedSet(write, reached!, t)
    ]
  };
}

function answerLines({ problem }: Posed, write: Notation, { end, maxima }: Progress): Line[] {
  const { network, from, to, condition } = problem;
  const given = { condition, proviso: provisoOf(network) };
  if (end?.kind !== 'found') {
    const [isStart, isTarget] = maxima.map((arcs) => !arcs.length);
    const remark =
      isStart || isTarget ? words.noArcAtEnd({ ...given, isStart }) : words.noWayOut(given);
    return [{ key: 'no route', formula: [], remark, role: 'critical', isAnswer: true }];
  }
  const routes = end.routes.slice(0, MOST_ROUTES).map(({ vertices }, at): Line => ({
    key: `route ${at}`,
    label: words.optimalRoute(),
    formula: [letter('μ', [from, to], '*'), '=', '⟨', ...write.vertices(vertices), '⟩'],
    number: 13,
    role: 'optimal',
    arcs: arcsAlong(vertices),
    derivation: { formula: write.routeCapacity(vertices), number: 2 }
  }));
  const count = end.routes.length - routes.length;
  const more = words.moreRoutes({ count, hasMore: end.moreRoutes });
  const unit: Formula = network.unit ? [{ kind: 'unit', text: unitText(network.unit) }] : [];
  const { unrated, hasZones } = given.proviso;
  return [
    ...routes,
    ...(count ? [{ key: 'more routes', formula: [], remark: more }] : []),
    {
      key: 'capacity',
      isAnswer: true,
      label: words.capacity(given),
      needsLabel: !!condition || hasZones || unrated > 0,
      formula: [
        ...([letter('p', undefined, '*'), '=', letter('p', end.iteration)] as const),
        ...write.equals(end.capacity),
        ...unit
      ],
      role: 'optimal',
      arcs: end.routes[0].criticalArcs
    }
  ];
}

/** By default, its numbers are written as the figures beside it write them. */
export function workingOf(
  posed: Posed,
  progress: Progress,
  write = new Notation(posed.problem.network, (value) => capacityText(posed.problem.network, value))
): Working {
  const { iterations, end } = progress;
  const sections = iterations.map((_, at) => iterationSection(posed, write, progress, at + 1));
  // Until it has an estimate, an iteration is only the question that ends the one before.
  const asked = iterations.length > 1 && !iterations.at(-1)!.estimate ? sections.pop()!.lines : [];
  if (end) sections.push({ heading: words.answer(), lines: answerLines(posed, write, progress) });
  const current = linesOf({ sections }).at(-1)!.key;
  if (!end) sections.at(-1)!.lines.push(...asked);
  return { sections, current };
}
