// The programs among a class's pasted links. Reading them runs nothing.
import { damageOf, findLinks, readingsOf, type FoundLink } from '$lib/links/find-links';
import { openLink } from '$lib/links/link-fields';
import { handedIn } from '$lib/links/messages';
import { counted } from '$lib/messages/format';
import { defineMessages, msg, textOf, type Message, type Messages } from '$lib/messages/message';
import { languageNames, lineOf } from '$lib/runtime/call';
import { csvTable } from '$lib/write/csv';
import type { Report } from '../checking/check';
import { mistakeName } from '../checking/messages';
import type { Submission } from '../checking/trial';
import { codeFields, readCodeLink } from '../link';
import { taskName } from '../task-messages';
import { modelAnswer, TASKS } from '../tasks';

export const say = defineMessages('classPrograms', {
  count: (v: { programs: number; repeats: number }) =>
    `${counted(v.programs, 'program')}${v.repeats ? msg`, leaving out ${counted(v.repeats, 'repeated link')}` : ''}`,
  checking: (v: { number: number; all: number }) => msg`Checking ${v.number} of ${v.all}`,
  task: (v: { number: number; name: string }) => `${v.number} ${v.name}`,
  unchecked: () => msg`Not checked yet`,
  pass: (count: number) => msg`Passes all ${count}`,
  fail: (v: { wrong: number; count: number }) => msg`Wrong on ${v.wrong} of ${v.count}`,
  error: (line?: number) => (line ? msg`Error on line ${line}` : msg`Error`),
  stopped: () => msg`Had to be stopped`,
  smallest: (size: number) => msg`no known mistake; wrong already on ${size} vertices`,
  missing: () => msg`the function is missing`,
  text: (text: string) => text,
  made: (v: { name: string; programs: number }) =>
    msg`${v.name}, in ${counted(v.programs, 'program')}`,
  again: (v: { name: string; line: number }) => msg`${v.name} (line ${v.line})`,
  model: () => msg`the model answer, unchanged`,
  slow: () => msg`too slow for the largest networks`,
  columns: () => msg`Name,Task,Language,Result,Note,Program`
});

export interface HandedProgram extends Submission {
  /** If a student has sent two for one task, it has the line of the text that each is on. */
  name: string;
  line: number;
  /** The fields of the link to it, the same for two spellings of one link. */
  fields: string;
}

export interface ClassPrograms {
  /** In order of name, and then of task. */
  programs: HandedProgram[];
  faults: Messages[];
  repeats: number;
}

/** The likeliest reading that has no fault, or else the faults of the link as it stands on its own line. */
async function read(link: FoundLink): Promise<HandedProgram | Messages[]> {
  let faults: Messages[] = [];
  for (const fields of readingsOf(link)) {
    const opened = await openLink(fields, readCodeLink);
    faults = opened.faults;
    if (faults.length || !opened.state?.handedIn) continue;
    const { task, language, handedIn: program } = opened.state;
    const name = program.name || textOf(handedIn.nameless(link));
    return {
      task,
      language,
      ...program,
      name,
      line: link.line,
      fields: codeFields({ task, language, handedIn: program })
    };
  }
  return faults;
}

export async function programsIn(text: string): Promise<ClassPrograms> {
  const found: ClassPrograms = { programs: [], faults: [], repeats: 0 };
  for (const link of findLinks(text).filter(({ holds }) => holds === 'program')) {
    const program = await read(link);
    if (Array.isArray(program)) found.faults.push(damageOf(link, program));
    else if (
      found.programs.some(({ fields, name }) => fields === program.fields && name === program.name)
    )
      found.repeats++;
    else found.programs.push(program);
  }
  found.programs.sort(
    (a, b) =>
      a.name.localeCompare(b.name, undefined, { numeric: true }) ||
      TASKS.indexOf(a.task) - TASKS.indexOf(b.task)
  );
  const programs = found.programs.map((program, _, all) =>
    all.some(
      (other) => other !== program && other.name === program.name && other.task === program.task
    )
      ? { ...program, name: textOf(say.again(program)) }
      : program
  );
  return { ...found, programs };
}

function resultOf({ verdict, count, wrong, failure }: Report): Message {
  const line = failure && lineOf(failure.ending);
  return {
    pass: say.pass(count),
    fail: say.fail({ wrong, count }),
    error: say.error(line),
    stopped: say.stopped()
  }[verdict];
}

/** The likely mistake, or else what happened on the smallest network. */
function faultOf({ mistake, failure }: Report): Message | undefined {
  if (mistake) return mistakeName[mistake]();
  if (!failure) return undefined;
  const { ending, given } = failure;
  if (ending.kind === 'returned') return say.smallest(given.matrix.length);
  return ending.kind === 'missing'
    ? say.missing()
    : 'text' in ending
      ? say.text(ending.text)
      : undefined;
}

/** The known mistakes, the commonest first. */
export function mistakesAmong(reports: readonly Report[]): Message[] {
  const all = reports.flatMap(({ mistake }) => mistake ?? []);
  return [...new Set(all)]
    .map((mistake) => ({
      name: textOf(mistakeName[mistake]()),
      programs: all.filter((other) => other === mistake).length
    }))
    .sort((a, b) => b.programs - a.programs)
    .map(say.made);
}

/** A program's line of the table, after its name. */
export function cellsOf(
  program: HandedProgram,
  report?: Report
): Record<'task' | 'language' | 'result' | 'note', string> {
  const { task, language, source } = program;
  const isModel = source.trim() === modelAnswer(program).trim();
  const note =
    (report && faultOf(report)) ?? (isModel ? say.model() : report?.leftOut ? say.slow() : []);
  return {
    task: textOf(say.task({ number: TASKS.indexOf(task) + 1, name: textOf(taskName[task]()) })),
    language: languageNames[language],
    result: textOf(report ? resultOf(report) : say.unchecked()),
    note: textOf(note)
  };
}

export function programsCsv(
  programs: readonly HandedProgram[],
  reports: Record<string, Report>,
  addressOf: (fields: string) => string
): Blob {
  const rows = programs.map((program) => [
    program.name,
    ...Object.values(cellsOf(program, reports[program.fields])),
    addressOf(program.fields)
  ]);
  return csvTable(textOf(say.columns()), rows);
}
