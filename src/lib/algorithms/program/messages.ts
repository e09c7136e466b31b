import { counted, grouped } from '$lib/messages/format';
import { code, defineMessages, mark, marked, msg, type Span } from '$lib/messages/message';

interface Entry {
  row: number;
  column: number;
  text: string;
}

interface Test {
  test: string;
  holds: boolean;
}

const cell = ({ row, column }: Entry): Span[] => code(`c[${row}][${column}]`);
const reads = mark('read', msg`reads`);

/** `a = 1`, `b = 2` and `c = 3`. */
const inTurn = (parts: string[]): Span[] =>
  parts.flatMap(
    (part, at) => marked`${at ? (at < parts.length - 1 ? ', ' : ' and ') : ''}${code(part)}`
  );

export const say = defineMessages('program', {
  start: () => msg`Before the call`,
  at: (v: { line: number; scope: string }) =>
    msg`Line ${v.line}${v.scope ? `, in ${v.scope}` : ''}`,
  beingRead: () => msg`being read`,
  lastRead: () => msg`just read`,

  readsArc: (v: Entry & { line: number; arc: string }) =>
    marked`Line ${v.line} ${reads} ${cell(v)}, the arc ${v.arc} of capacity ${v.text}.`,
  readsZero: (v: Entry & { line: number }) =>
    marked`Line ${v.line} ${reads} ${cell(v)}, which is 0, since there is no such arc.`,
  readsChanged: (v: Entry & { line: number }) =>
    marked`Line ${v.line} ${reads} ${cell(v)}, which the program has set to ${v.text}.`,
  readsRow: (v: { line: number; row: number }) =>
    marked`Line ${v.line} ${reads} row ${v.row}, the arcs from vertex ${v.row}.`,
  readsColumn: (v: { line: number; column: number }) =>
    marked`Line ${v.line} ${reads} column ${v.column}, the arcs into vertex ${v.column}.`,
  readsFew: (v: { line: number; entries: string[] }) =>
    marked`Line ${v.line} ${reads} ${inTurn(v.entries)}.`,
  readsMany: (v: { line: number; count: number }) =>
    marked`Line ${v.line} ${reads} ${counted(v.count, 'entry', 'entries')} of the matrix.`,

  enters: (scope: string) =>
    scope ? marked`The function ${code(scope)} begins.` : msg`A function with no name begins.`,
  round: (line: number) => msg`The loop on line ${line} takes its next item.`,
  runs: (line: number) => msg`Line ${line} runs.`,
  testOn: (v: Test & { line: number }) =>
    marked`On line ${v.line}, ${code(v.test)} is ${v.holds ? 'true' : 'false'}.`,
  test: (v: Test) => marked`The test ${code(v.test)} is ${v.holds ? 'true' : 'false'}.`,
  returns: (v: { scope: string; text: string }) =>
    marked`${v.scope ? code(v.scope) : 'The function'} returns ${code(v.text)}.`,
  now: (assignments: string[]) => marked`Now ${inTurn(assignments)}.`,
  changes: (names: string[]) => marked`It changes ${inTurn(names)}.`,
  writes: (v: Entry) => marked`It sets ${cell(v)} to ${v.text}.`,
  writesMany: (count: number) => msg`It changes ${grouped(count)} entries of the matrix.`,
  prints: (text: string) =>
    text ? marked`It prints ${code(text)}.` : msg`It prints an empty line.`,
  cut: (steps: number) => msg`The replay shows only the first ${grouped(steps)} steps.`
});
