// A class's links, marked. Each is marked afresh from its moves, as its own page would mark it.
import { runOf } from '$lib/algorithms/kotov/run';
import { LinkFields, openLink } from '$lib/links/link-fields';
import type { Mistake } from '$lib/marking/mistakes';
import { practiceTasks } from '$lib/marking/practice-tasks';
import { faultsOf, tallyOf, transcriptOf, type Tally } from '$lib/marking/transcript';
import { textOf, type Message, type Messages } from '$lib/messages/message';
import { cleanLabel } from '$lib/network/names';
import { csvCell } from '$lib/write/csv';
import { handInFields, readHandIn } from '../hand-in';
import { exerciseOf, problemName, readProblemLink } from '../problem-link';
import { outcomeOf } from '../record';
import { findLinks, readingsOf, type FoundLink } from './find-links';
import { say } from './messages';

export interface Mark {
  name: string;
  problem: string;
  outcome: Message;
  tally: Tally;
  /** The likely causes of its wrong moves, once for each move. */
  suspects: Mistake[];
  /** The fields of the link to its replay. */
  fields: string;
  isDamaged: boolean;
}

export interface ClassMarks {
  /** In order of name. */
  marks: Mark[];
  /** What is wrong with each link that is not whole. */
  faults: Messages[];
  repeats: number;
}

/** `identity` is the same for two spellings of one link. */
type Reading = { faults: Messages[]; identity: string; mark?: Mark };

async function read(fields: string): Promise<Reading> {
  // What is left of a damaged problem is another problem, on which the moves would get wrong marks.
  const posed = await openLink(fields, readProblemLink);
  const isNamed = /(^|&)(seed|to)=/.test(fields) && /(^|&)moves=/.test(fields);
  const { state, faults } =
    isNamed && !posed.faults.length
      ? await openLink(fields, readHandIn)
      : { state: undefined, faults: posed.faults };
  if (!state) return { faults: faults.length ? faults : [say.noProblem()], identity: fields };
  const run = runOf(exerciseOf(state.link));
  const transcript = transcriptOf(practiceTasks(run), state.moves, run.network);
  const mark = {
    name: cleanLabel(state.name),
    problem: problemName(state.link),
    outcome: outcomeOf(transcript),
    tally: tallyOf(transcript),
    suspects: transcript.turns.flatMap(faultsOf).flatMap(({ suspects }) => suspects),
    fields,
    isDamaged: faults.length > 0
  };
  return { faults, identity: handInFields(state), mark };
}

/** Marks pasted text. It keeps what it has read, so that adding one link marks only that one. */
export class Marker {
  readonly #readings = new Map<string, Promise<Reading>>();

  /** A reading with no fault, or else the link as it stands on its own line. */
  async #bestReading(link: FoundLink): Promise<Reading> {
    const readingOf = (fields: string): Promise<Reading> => {
      if (!this.#readings.has(fields)) this.#readings.set(fields, read(fields));
      return this.#readings.get(fields)!;
    };
    for (const fields of readingsOf(link)) {
      const reading = await readingOf(fields);
      if (reading.mark && !reading.faults.length) return reading;
    }
    return readingOf(readingsOf({ ...link, onward: [] })[0]);
  }

  /** `pause` is awaited after each link, so that a page can stay alive. */
  async mark(text: string, pause?: () => unknown): Promise<ClassMarks> {
    const result: ClassMarks = { marks: [], faults: [], repeats: 0 };
    const seen = new Set<string>();
    for (const link of findLinks(text)) {
      const { faults, identity, mark } = link.isAttempt
        ? await this.#bestReading(link)
        : ({ faults: [], identity: link.fields } as Reading);
      await pause?.();
      if (seen.has(identity)) {
        result.repeats++;
        continue;
      }
      seen.add(identity);
      const { line, before } = link;
      if (mark)
        result.marks.push({ ...mark, name: mark.name || textOf(say.nameless({ line, before })) });
      if (mark && !faults.length) continue;
      const place = say.place({ line, before, name: new LinkFields(link.fields).text('by') });
      const verdict = mark ? say.isDamaged : link.isAttempt ? say.isUnreadable : say.isOtherPage;
      result.faults.push([place, verdict(), ...faults.slice(0, 2).flat()]);
    }
    result.marks.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    return result;
  }
}

export interface Frequency {
  mistake: Mistake;
  attempts: number;
  times: number;
}

/** Those that the most attempts made come first, so that one student's run of slips does not lead. */
export function commonestMistakes(marks: readonly Mark[]): Frequency[] {
  const all = marks.flatMap(({ suspects }) => suspects);
  return [...new Set(all)]
    .map((mistake) => ({
      mistake,
      attempts: marks.filter(({ suspects }) => suspects.includes(mistake)).length,
      times: all.filter((other) => other === mistake).length
    }))
    .sort((a, b) => b.attempts - a.attempts || b.times - a.times);
}

export function classCsv(marks: readonly Mark[], addressOf: (fields: string) => string): string {
  const rows = marks.map(({ name, problem, outcome, tally, isDamaged, fields }) =>
    [
      ...[
        name,
        problem,
        textOf(outcome),
        tally.steps,
        tally.clean,
        tally.mistakes,
        tally.hints,
        tally.shown
      ],
      ...[isDamaged ? textOf(say.yes()) : '', addressOf(fields)]
    ]
      .map((cell) => csvCell(`${cell}`))
      .join(',')
  );
  return `\ufeff${[textOf(say.columns()), ...rows].join('\n')}\n`;
}
