// What one line of a program did, in words.
import type { Message } from '$lib/messages/message';
import { arcAt, capacityOf, type Network } from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { routeText } from '$lib/network/wording';
import type { Step } from '$lib/runtime/call';
import type { Picture } from '$lib/timeline/picture';
import type { ProgramState } from '$lib/timeline/program';
import { say } from './messages';

/** A longer value is left to the list of variables. */
const LONGEST = 54;
const MOST_NAMED = 3;

export const shortened = (text: string): string =>
  text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;

/** The row or the column that some entries fill, if they are one. */
export function lineRead(
  network: Network,
  reads: readonly number[]
): Pick<Picture, 'row' | 'column'> {
  if (reads.length !== network.size) return {};
  const arcs = reads.map((cell) => arcAt(network, cell));
  const [row, column] = arcs[0];
  if (arcs.every((arc) => arc[0] === row)) return { row };
  return arcs.every((arc) => arc[1] === column) ? { column } : {};
}

function reading(network: Network, { line, reads }: Step, { entries }: ProgramState): Message {
  if (reads.length > 1) {
    const { row, column } = lineRead(network, reads);
    if (row !== undefined) return say.readsRow({ line, row });
    if (column !== undefined) return say.readsColumn({ line, column });
    if (reads.length > MOST_NAMED) return say.readsMany({ line, count: reads.length });
    const arcs = reads.map((cell) => arcAt(network, cell));
    return say.readsFew({
      line,
      entries: arcs.map(([i, j]) => `c[${i}][${j}] = ${entries[i][j]}`)
    });
  }
  const [row, column] = arcAt(network, reads[0]);
  const entry = { line, row, column, text: entries[row][column] };
  const capacity = capacityOf(network, row, column);
  if (entry.text !== capacityText(network, capacity)) return say.readsChanged(entry);
  return capacity
    ? say.readsArc({ ...entry, arc: routeText(network, [row, column]) })
    : say.readsZero(entry);
}

function opening({ event, line, scope, reads, returned, test = '' }: Step): Message[] {
  const tested = { test: shortened(test), holds: event === 'true' };
  if (event === 'enter') return [say.enters(scope)];
  if (event === 'return') return [say.returns({ scope, text: shortened(returned?.text ?? '') })];
  if (event === 'true' || event === 'false')
    return [reads.length ? say.test(tested) : say.testOn({ line, ...tested })];
  return reads.length ? [] : [event === 'round' ? say.round(line) : say.runs(line)];
}

function effects(before: ProgramState, after: ProgramState): Message[] {
  const said: Message[] = [];
  const changed = after.variables.filter(({ isChanged }) => isChanged);
  const assignments = changed.map(({ name, text }) => `${name} = ${text}`);
  if (assignments.join('').length > LONGEST + 12)
    said.push(say.changes(changed.slice(0, 4).map(({ name }) => name)));
  else if (changed.length) said.push(say.now(assignments));

  const written = after.entries.flatMap((texts, row) =>
    texts.flatMap((text, column) =>
      text === before.entries[row][column] ? [] : { row, column, text }
    )
  );
  if (written.length)
    said.push(written[1] ? say.writesMany(written.length) : say.writes(written[0]));
  const printed = after.printed.slice(before.printed.length);
  if (printed) said.push(say.prints(shortened(printed.trim())));
  return said;
}

export const narrationOf = (
  network: Network,
  step: Step,
  before: ProgramState,
  after: ProgramState
): Message[] => [
  ...(step.reads.length ? [reading(network, step, before)] : []),
  ...opening(step),
  ...effects(before, after)
];
