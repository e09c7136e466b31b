// The five tasks as files, for a course that sets them in its own language or runs its own judge.
import { grouped } from '$lib/messages/format';
import {
  code,
  defineMessages,
  marked,
  msg,
  spansOf,
  textOf,
  type Messages
} from '$lib/messages/message';
import { LANGUAGES, type Language } from '$lib/runtime/call';
import { extensions, joined } from '$lib/runtime/listings';
import { strToU8, zipSync } from 'fflate';
import { rightAnswer, rightMeaning } from '../checking/answers';
import { allCases } from '../checking/cases';
import { stubOf } from '../starters';
import { say as coding, statementOf, taskName } from '../task-messages';
import { headingOf, signatures, TASKS, type Task } from '../tasks';
import markScript from './mark.py?raw';

const say = defineMessages('assignment', {
  title: () => msg`The widest route: five programming tasks`,
  problem: () =>
    msg`A network has n vertices, and each of its arcs has a capacity. The capacity of a route is that of its narrowest arc, and an optimal route is one of the greatest capacity. An arc is one-way: the arc back may differ, or be missing.`,
  task: (v: { number: number; name: string }) => msg`Task ${v.number}: ${v.name}`,
  tests: () => msg`The tests`,
  names: () => msg`The JavaScript starters have these names in camel case.`,
  input: (v: { count: number; size: number; capacity: number }) =>
    msg`The folder tests holds ${grouped(v.count)} networks, the smallest first. They have from 2 to ${v.size} vertices, and whole capacities of up to ${v.capacity}. Each task takes what it needs from the same input:`,
  firstLine: () => marked`The first line has ${code('n start target p')}.`,
  secondLine: () => marked`The second line has the vertices of the set ${code('reached')}.`,
  rows: () => marked`The next n lines are the rows of ${code('c')}.`,
  output: () =>
    msg`A program reads one network from standard input, and prints its answer on one line: a number, or for task 2 the vertices in ascending order. For task 5 it prints the greatest capacity, and on a second line any one optimal route, or nothing if there is none. Each task’s folder has the answers.`,
  example: (file: string) => msg`For example, this is ${file}:`,
  answers: () => msg`Its answers are:`,
  marking: () => msg`Marking a program`,
  mark: () =>
    marked`${code('mark.py')} runs a program in any language on all the tests of a task, and accepts any optimal route. It runs the program on your own machine, with nothing to hold it in. The starters in Python and JavaScript already read the input and print the answer.`,
  harness: () => msg`Reads one network from standard input, and prints the answer.`
});

const markdown = (message: Messages): string =>
  spansOf(message)
    .map(({ text, role }) => (role === 'code' ? `\`${text}\`` : text))
    .join('');

const folderOf = (task: Task): string => `${TASKS.indexOf(task) + 1}-${task}`;

const indented = (text: string): string => text.trimEnd().replace(/^/gm, '    ');
const nameAt = (place: number): string => `${place + 1}`.padStart(3, '0');

function statement(cases: ReturnType<typeof allCases>, files: Record<string, string>): string {
  const limits = {
    count: cases.length,
    size: Math.max(...cases.map(({ matrix }) => matrix.length)),
    capacity: Math.max(...cases.flatMap(({ matrix }) => matrix.flat()))
  };
  const tasks = TASKS.flatMap((task, at) => [
    `## ${textOf(say.task({ number: at + 1, name: textOf(taskName[task]()) }))}`,
    markdown(statementOf({ task, language: 'python' }))
  ]);
  const folder = folderOf('widest');
  const example = nameAt(cases.findLastIndex(({ kind }) => kind === 'examples'));
  return `${[
    `# ${textOf(say.title())}`,
    markdown([say.problem(), coding.matrix()]),
    ...tasks,
    markdown(say.names()),
    `## ${textOf(say.tests())}`,
    markdown(say.input(limits)),
    [say.firstLine(), say.secondLine(), say.rows()].map((line) => `- ${markdown(line)}`).join('\n'),
    markdown([say.output(), say.example(`tests/${example}.in`)]),
    indented(files[`tests/${example}.in`]),
    markdown(say.answers()),
    indented(
      TASKS.map(
        (task) =>
          `${folderOf(task)}/answers/${example}.out\n${files[`${folderOf(task)}/answers/${example}.out`]}`
      ).join('\n')
    ),
    `## ${textOf(say.marking())}`,
    markdown(say.mark()),
    indented(
      `python3 mark.py ${folder} ./a.out\npython3 mark.py ${folder} python3 ${folder}/starter.py`
    )
  ].join('\n\n')}\n`;
}

/** The code page runs neither harness, so a finished starter can be pasted there whole. */
function harness(task: Task, language: Language): string {
  const { gives } = signatures[task];
  const call = headingOf({ task, language });
  const comment = textOf(say.harness());
  if (language === 'python')
    return `# ${comment}
if __name__ == "__main__":
    n, start, target, p = map(int, input().split())
    reached = set(map(int, input().split()))
    c = [list(map(int, input().split())) for _ in range(n)]
    ${
      {
        capacity: `print(${call})`,
        set: `print(*sorted(${call}))`,
        route: `route = ${call.replace('(c', '([row[:] for row in c]')}
    print(min((c[i][j] for i, j in zip(route, route[1:])), default=0))
    print(*route)`
      }[gives]
    }`;
  return `// ${comment}
if (typeof require !== 'undefined') {
  const lines = require('fs').readFileSync(0, 'utf8').trim().split('\\n');
  const [[n, start, target, p], inside, ...c] = lines.map((line) => line.trim().split(' ').map(Number));
  const reached = new Set(inside);
  ${
    {
      capacity: `console.log(String(${call}));`,
      set: `console.log([...${call}].sort((a, b) => a - b).join(' '));`,
      route: `const route = ${call.replace('(c', '(structuredClone(c)')};
  const widths = route.slice(1).map((j, at) => c[route[at]][j]);
  console.log(\`\${widths.length ? Math.min(...widths) : 0}\\n\${route.join(' ')}\`);`
    }[gives]
  }
}`;
}

const linesOf = (rows: (number | number[])[]): string =>
  rows.map((row) => `${[row].flat().join(' ')}\n`).join('');

/** Each file's text, by its path. */
export function assignmentFiles(): Record<string, string> {
  const cases = allCases();
  const files: Record<string, string> = { 'mark.py': markScript };
  for (const task of TASKS)
    for (const language of LANGUAGES)
      files[`${folderOf(task)}/starter.${extensions[language]}`] = joined(
        [stubOf({ task, language }), harness(task, language)],
        language
      );
  cases.forEach((given, at) => {
    const { matrix, start, target, p, reached } = given;
    const name = nameAt(at);
    files[`tests/${name}.in`] = linesOf([[matrix.length, start, target, p], reached, ...matrix]);
    for (const task of TASKS)
      files[`${folderOf(task)}/answers/${name}.out`] = linesOf([
        ...(task === 'route' ? [rightMeaning(task, given)] : []),
        rightAnswer(task, given)
      ]);
  });
  return { 'statement.md': statement(cases, files), ...files };
}

export function assignmentZip(): Blob {
  const files = Object.entries(assignmentFiles()).map(([path, text]) => [
    `widest-route/${path}`,
    strToU8(text)
  ]);
  return new Blob([zipSync(Object.fromEntries(files), { level: 0 })], { type: 'application/zip' });
}
