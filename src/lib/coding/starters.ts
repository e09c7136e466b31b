import { textOf } from '$lib/messages/message';
import { joined } from '$lib/runtime/listings';
import { say } from './task-messages';
import { functionName, headingOf, signatures, type Assignment, type Task } from './tasks';

/** It runs as it is, and returns the right kind of thing. */
export function stubOf(assignment: Assignment): string {
  const isPython = assignment.language === 'python';
  const result = { capacity: '0', set: 'reached', route: '[]' }[signatures[assignment.task].gives];
  const [heading, comment] = [headingOf(assignment), textOf(say.yourCode())];
  const hasSet = result === 'reached';
  return isPython
    ? `def ${heading}:\n    n = len(c)\n${hasSet ? '    reached = {start}\n' : ''}    # ${comment}\n    return ${result}\n`
    : `function ${heading} {\n  const n = c.length;\n${hasSet ? '  const reached = new Set([start]);\n' : ''}  // ${comment}\n  return ${result};\n}\n`;
}

/** Gives the learner's program that last passed a task. */
export type Passed = (assignment: Assignment) => string | undefined;

const defines = (source: string, name: string): boolean =>
  new RegExp(`\\b(def|function|const|let|var)\\s+${name}\\b`).test(source);

/** The earlier tasks that the learner has passed, and whose functions a program lacks. */
export const addableTo = (source: string, { task, language }: Assignment, passed: Passed): Task[] =>
  signatures[task].needs.filter(
    (need) =>
      passed({ task: need, language }) && !defines(source, functionName({ task: need, language }))
  );

/** Each task's program stands alone, so that it can be handed in or copied. So it holds the functions that it builds on. */
export const withEarlier = (source: string, assignment: Assignment, passed: Passed): string =>
  joined(
    [
      source,
      ...addableTo(source, assignment, passed).map((task) => passed({ ...assignment, task })!)
    ],
    assignment.language
  );
