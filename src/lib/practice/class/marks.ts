// A class's links, marked. Each is marked afresh from its moves, as its own page would mark it.
import { runOf } from '$lib/algorithms/kotov/run';
import { damageOf, findLinks, readingsOf, type FoundLink } from '$lib/links/find-links';
import { openLink } from '$lib/links/link-fields';
import { handedIn, linkFault } from '$lib/links/messages';
import type { Mistake } from '$lib/marking/mistakes';
import { practiceTasks } from '$lib/marking/practice-tasks';
import { faultsOf, tallyOf, transcriptOf, type Tally } from '$lib/marking/transcript';
import { textOf, type Message, type Messages } from '$lib/messages/message';
import { cleanLabel } from '$lib/network/names';
import { csvTable } from '$lib/write/csv';
import { handInFields, readHandIn } from '../hand-in';
import { exerciseOf, problemName, readProblemLink } from '../problem-link';
import { outcomeOf } from '../record';
import { say } from './messages';

export interface Mark {
  name: string;
  problem: string;
  outcome: Message;
  /** Nothing for a damaged link, whose moves may not be the student's. */
  tally?: Tally;
  /** The likely causes of its wrong moves, once for each move. */
  suspects: Mistake[];
  /** The fields of the link to its replay. */
  fields: string;
}

export interface ClassMarks {
  /** In order of name. */
  marks: Mark[];
  /** What is wrong with each link that is not whole. */
  faults: Messages[];
  /** About any links to other pages of the site. A quoted mail may have dozens. */
  leftOut?: Message;
  repeats: number;
}

/** `identity` is the same for two spellings of one link. */
type Reading = { faults: Messages[]; identity: string; mark?: Mark };

async function read(fields: string): Promise<Reading> {
  // What is left of a damaged problem is another problem, so such a link gets no row at all.
  const posed = await openLink(fields, readProblemLink);
  const isNamed = /(^|&)(seed|to)=/.test(fields) && /(^|&)moves=/.test(fields);
  if (posed.faults.length) return { faults: posed.faults, identity: fields };
  const { state, faults } = await openLink(fields, readHandIn);
  if (!state || !isNamed) return { faults: [say.noProblem()], identity: fields };

  const known = { name: cleanLabel(state.name), problem: problemName(state.link), fields };
  if (faults.length) {
    const isCut = faults.flat().every((fault) => linkFault.unfinishedMoves.is(fault));
    const mark = { ...known, outcome: isCut ? say.cutShort() : say.damaged(), suspects: [] };
    return { faults, identity: fields, mark };
  }
  const run = runOf(exerciseOf(state.link));
  const transcript = transcriptOf(practiceTasks(run), state.moves, run.network);
  const suspects = transcript.turns.flatMap(faultsOf).flatMap((fault) => fault.suspects);
  const mark = { ...known, outcome: outcomeOf(transcript), tally: tallyOf(transcript), suspects };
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
    const links = findLinks(text);
    for (const link of links.filter(({ holds }) => holds === 'attempt')) {
      const { faults, identity, mark } = await this.#bestReading(link);
      await pause?.();
      if (seen.has(identity)) {
        result.repeats++;
        continue;
      }
      seen.add(identity);
      const { line, before } = link;
      if (mark)
        result.marks.push({
          ...mark,
          name: mark.name || textOf(handedIn.nameless({ line, before }))
        });
      if (faults.length) result.faults.push(damageOf(link, faults));
    }
    const places = links
      .filter(({ holds }) => !holds)
      .map(({ line, before }) => ({ line, before }));
    if (places.length) result.leftOut = say.otherPages({ places });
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

const COUNTS = ['steps', 'clean', 'mistakes', 'hints', 'unaskedHints', 'shown'] as const;

export function classCsv(marks: readonly Mark[], addressOf: (fields: string) => string): Blob {
  const rows = marks.map(({ name, problem, outcome, tally, fields }) => [
    name,
    problem,
    textOf(outcome),
    ...COUNTS.map((count) => `${tally?.[count] ?? ''}`),
    addressOf(fields)
  ]);
  return csvTable(textOf(say.columns()), rows);
}
