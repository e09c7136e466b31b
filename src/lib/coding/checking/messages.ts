import { counted, grouped } from '$lib/messages/format';
import { code, defineMessages, mark, marked, msg, type Words } from '$lib/messages/message';
import { term, type RouteLabel } from '$lib/messages/terms';
import { BUDGET, LIMITS } from '$lib/runtime/call';

interface WayOut {
  set: string;
  arc?: RouteLabel;
}

const inside = (set: string): Words => mark('reached', set);

export const proof = defineMessages('programProof', {
  critical: () => msg`critical arc`,
  ends: (v: { from: number; to: number; out: string; into: string }) =>
    msg`The largest entry in row ${v.from} is ${v.out}, and the largest in column ${v.to} is ${v.into}.`,
  closed: (v: { set: string; p: string }) =>
    marked`Over arcs of ${v.p} or more we can reach ${inside(v.set)}. Every ${term.wayOut} of that set is narrower.`,
  startIsIn: (start: number) => marked`The start, ${start}, is always in the ${term.reachedSet}.`,
  reaches: (v: { route: RouteLabel; vertex: number; p: string }) =>
    marked`The route ${mark('optimal', v.route.name)} reaches ${v.vertex} over arcs of ${v.p} or more.`,
  wayOut: ({ set, arc }: WayOut) =>
    arc
      ? marked`The ${term.widestWayOut} of ${inside(set)} is ${arc.name}, of capacity ${arc.width}.`
      : marked`No arc leaves ${inside(set)}.`,
  cut: ({ set, arc }: WayOut) =>
    arc
      ? marked`Every route has to leave ${inside(set)}, and the ${term.widestWayOut}, ${arc.name}, carries only ${arc.width}.`
      : marked`There is no route, since no arc leaves ${inside(set)}.`,
  route: (v: RouteLabel) => marked`The route ${mark('optimal', v.name)} carries ${v.width}.`
});

export const routeFault = defineMessages('routeFault', {
  notList: () => msg`Your answer is not a list of vertices.`,
  notVertex: (vertex: number) => msg`There is no vertex ${vertex}.`,
  backwards: () => msg`Your route is written backwards, from the target to the start.`,
  wrongStart: (start: number) => msg`Your route does not begin at the start, ${start}.`,
  wrongEnd: (target: number) => msg`Your route does not end at the target, ${target}.`,
  noArc: (arc: string) => msg`There is no arc ${arc}.`,
  repeats: (vertex: number) =>
    msg`Your route passes through ${vertex} twice, which a route may not.`,
  narrow: (capacity: string) => msg`Your route carries only ${capacity}.`
});

interface Returned {
  call: string;
  got: string;
  right: string;
}

const near = (line?: number): string => (line ? msg` at line ${line}` : '');

/** How one call ended. */
export const ended = defineMessages('callEnded', {
  should: (v: Omit<Returned, 'got'>) => marked`${code(v.call)} should return ${code(v.right)}.`,
  shouldRoute: (v: Omit<Returned, 'got'>) =>
    marked`${code(v.call)} should return an optimal route, such as ${code(v.right)}.`,
  right: (v: Returned) => marked`${code(v.call)} returns ${code(v.got)}, which is right.`,
  wrong: (v: Returned) =>
    marked`${code(v.call)} returns ${code(v.got)}, but the right answer is ${code(v.right)}.`,
  wrongRoute: (v: Returned) =>
    marked`${code(v.call)} returns ${code(v.got)}, but a right answer is ${code(v.right)}.`,
  nothing: () => marked`Is a ${code('return')} missing?`,
  syntax: (v: { line?: number; text: string }) =>
    marked`The program cannot be read${near(v.line)}: ${code(v.text)}.`,
  error: (v: { line?: number; text: string }) =>
    marked`The program ran into an error${near(v.line)}: ${code(v.text)}.`,
  missing: (heading: string) =>
    marked`The program has no function ${code(heading)}, which is the one that is called. Check how its name is spelt.`,
  earlier: (v: { name: string; task: number }) =>
    marked`The function ${code(v.name)} is from task ${v.task}. Each task is a program of its own, so write that function here too, or add it once it has passed.`,
  otherLanguage: (language: string) =>
    msg`It looks like ${language}. Choose that language above, and enter it there.`,
  budget: (line?: number) =>
    msg`The program was stopped after ${grouped(BUDGET)} rounds of its loops. ${line ? `Does the loop on line ${line} ever end?` : 'Is there a loop that never ends?'}`,
  depth: (line?: number) =>
    msg`The program was stopped${near(line)}, since a function kept calling itself. What should end the recursion?`,
  output: (line?: number) =>
    msg`The program was stopped${near(line)}, after printing ${grouped(LIMITS.printed)} characters. Is it printing in a loop that never ends?`,
  time: () => msg`The program was stopped, since it was taking too long.`,
  crash: () => msg`The program was stopped, since it ran out of memory or broke the interpreter.`
});

export const checked = defineMessages('checked', {
  error: () => msg`It has an error.`,
  stopped: () => msg`It had to be stopped.`,
  passed: (count: number) => msg`It passes on all ${counted(count, 'network')}.`,
  failed: (v: { wrong: number; count: number }) =>
    msg`It is wrong on ${grouped(v.wrong)} of ${counted(v.count, 'network')}.`,
  replayed: () => msg`Press Play to watch it on a small network.`,
  pass: () => msg`It is right on this network.`,
  fail: () => msg`It is wrong on this network.`,
  leftOut: (v: { count: number; size: number }) =>
    msg`It is too slow for ${counted(v.count, 'network')} of ${v.size} vertices or more, which were left out.`
});

export const groupName = defineMessages('caseGroup', {
  examples: () => msg`both examples`,
  small: () => msg`small networks`,
  ties: () => msg`equal capacities`,
  noRoute: () => msg`no route`,
  oneWay: () => msg`one-way arcs`,
  twoWay: () => msg`two-way arcs`,
  mixed: () => msg`short and long numbers`,
  long: () => msg`long routes`
});

/** The question that each known mistake prompts. */
export const mistakeQuestion = defineMessages('programMistake', {
  strict: () =>
    msg`It goes wrong where two numbers are equal. Does your test let through an arc that is exactly as wide as the estimate, or is there a > where ≥ is needed?`,
  twoWay: () =>
    marked`It is right wherever every arc is two-way. Does it take ${code('c[j][i]')} for an arc from i to j?`,
  greedy: () =>
    msg`Its answers are those of always taking the widest arc from the last vertex. What if that arc leads to a narrow one, or to a dead end?`,
  firstEstimate: () =>
    msg`Its answer is always the first estimate. No route carries more than that, but what if no route carries as much?`,
  sums: () =>
    msg`Its answers look like sums. Does it add capacities up, where it should take the smallest of them?`,
  larger: () =>
    msg`It returns the larger of the two maxima. Every route has to get past both ends, so which end decides?`,
  oneStep: () =>
    msg`It finds only the vertices that are one arc from the start. Does it go on to read their rows too?`,
  insideArcs: () =>
    msg`It also counts arcs that end inside the set. Does it skip the columns of the reached vertices?`,
  textOrder: () =>
    marked`It is right while all capacities have the same number of digits. Does a ${code('sort()')} compare them as text?`,
  noRoute: () => msg`It goes wrong only where there is no route. What does it do then?`
});

export type Mistake = keyof typeof mistakeQuestion;

/** The same in a few words, for a teacher's table. */
export const mistakeName = defineMessages('programMistakeName', {
  strict: () => msg`> for ≥`,
  twoWay: () => msg`arcs taken as two-way`,
  greedy: () => msg`the greedy next arc`,
  firstEstimate: () => msg`the first estimate as the answer`,
  sums: () => msg`sums for minima`,
  larger: () => msg`the larger of the two maxima`,
  oneStep: () => msg`only one step from the start`,
  insideArcs: () => msg`arcs inside the set`,
  textOrder: () => msg`numbers sorted as text`,
  noRoute: () => msg`no route not handled`
} satisfies Record<Mistake, () => string>);
