// A recorded program as a timeline: the question, a frame for each line that ran, and how it ended.
import type { Message } from '$lib/messages/message';
import {
  arcAt,
  capacityOf,
  rowOf,
  verticesOf,
  type Network,
  type Problem
} from '$lib/network/network';
import { capacityText } from '$lib/network/number-style';
import { lineOf, type Step, type Variable } from '$lib/runtime/call';
import type { Token } from '$lib/runtime/highlight';
import type { Recording } from '$lib/runtime/record';
import { noteOn, paint, type Picture } from '$lib/timeline/picture';
import type { ProgramFrame, ProgramState } from '$lib/timeline/program';
import type { Frame, Timeline } from '$lib/timeline/timeline';
import { say } from './messages';
import { lineRead, narrationOf } from './narration';
import { vertexVariables } from './vertex-variables';

/** A line is watched more than it is read. */
const LINE_MS = 1000;

/** A problem as a program has it: a bare matrix, whose vertices count from 0. */
export const fromZero = ({ network, ...rest }: Problem): Problem => ({
  ...rest,
  network: { ...network, labels: verticesOf(network.size).map(String), zones: undefined }
});

export const matrixOf = (network: Network): number[][] =>
  verticesOf(network.size).map((row) => [...rowOf(network, row)]);

/** The state before anything has run. */
export const restingState = (network: Network): ProgramState => ({
  listing: [],
  variables: [],
  drawable: [],
  entries: matrixOf(network).map((row) => row.map((entry) => capacityText(network, entry))),
  printed: ''
});

/** The rounds of the outermost loop that the first call goes round more than once. */
function marksOf(steps: readonly Step[], listing: readonly Token[][]): number[] {
  const indentOf = (line: number): number =>
    listing[line - 1]
      ?.map(([text]) => text)
      .join('')
      .search(/(?<=^\s*)(for|while)\b/) ?? -1;
  const rounds = steps.flatMap(({ call, event, line }, at) =>
    call === steps[0].call && (event === 'round' || event === 'true') && indentOf(line) >= 0
      ? { line, cursor: at + 1 }
      : []
  );
  const [outer] = rounds
    .filter(({ line }, at) => rounds.findIndex((other) => other.line === line) < at)
    .sort((a, b) => indentOf(a.line) - indentOf(b.line));
  return rounds.filter(({ line }) => line === outer?.line).map(({ cursor }) => cursor);
}

/** An entry stays lit while the lines after it use its value, which is until the program goes back. */
function readingAt(network: Network, steps: readonly Step[], at: number): Partial<Picture> {
  let since = at;
  while (since && !steps[since].reads.length && steps[since].line > steps[since - 1].line) since--;
  const { reads } = steps[since];
  const arcs = (since === at || reads.length === 1 ? reads : []).map((cell) =>
    arcAt(network, cell)
  );
  const lone = arcs.length === 1 && capacityOf(network, ...arcs[0]) ? arcs : [];
  return {
    arcs: paint(network, ['read', arcs]),
    focus: lone[0],
    notes: noteOn(lone, since === at ? say.beingRead() : say.lastRead(), 'read'),
    ...(since === at && lineRead(network, reads))
  };
}

interface Setting {
  network: Network;
  subject: Message;
  listing: readonly Token[][];
  /** Its picture's ends stay marked throughout. */
  question: Pick<Frame, 'narration' | 'picture'>;
  ending: Pick<Frame, 'title' | 'narration' | 'picture'>;
}

export function programTimeline(
  recording: Recording,
  { network, subject, listing, question, ending }: Setting
): Timeline<ProgramFrame> {
  const { steps, printed } = recording;
  const { readers, drawable } = vertexVariables(steps, network.size);
  const resting = { ...restingState(network), listing, drawable };
  const { from, to } = question.picture;
  const longest = new Map<string, number>();
  for (const { name, text } of steps.flatMap(({ variables }) => variables))
    longest.set(name, Math.max(text.length, longest.get(name) ?? 0));
  // The graph names the two ends already.
  const isNews = ({ name, number }: Variable): boolean =>
    !((name === 'start' && number === from) || (name === 'target' && number === to));

  function stateAt(at: number): ProgramState {
    if (at < 0) return resting;
    const { line, call, variables } = steps[at];
    const past = steps.slice(0, at);
    const before = past.findLast((step) => step.call === call)?.variables ?? variables;
    const { matrix } = steps[at].matrix ? steps[at] : (past.findLast((step) => step.matrix) ?? {});
    return {
      ...resting,
      line,
      variables: variables.filter(isNews).map((variable) => ({
        name: variable.name,
        text: variable.text,
        isChanged: !before.some(
          ({ name, text }) => name === variable.name && text === variable.text
        ),
        longest: longest.get(variable.name)!,
        ...readers.get(variable.name)?.(variable)
      })),
      entries: resting.entries.map((texts, i) =>
        texts.map((text, j) =>
          !matrix || matrix[i][j] === `${capacityOf(network, i, j)}` ? text : matrix[i][j]
        )
      ),
      printed: printed.slice(0, steps[at].printed)
    };
  }

  function lastFrame(): ProgramFrame {
    const line = lineOf(recording.ending);
    // The picture is now about the answer, so no variable is drawn on it.
    const variables = stateAt(steps.length - 1).variables.map(({ name, text, longest }) => ({
      name,
      text,
      longest,
      isChanged: false
    }));
    return {
      ...ending,
      narration: [ending.narration, recording.isCut ? say.cut(steps.length) : []].flat(),
      program: { ...resting, drawable: [], line, isFault: !!line, variables, printed }
    };
  }

  function frameAt(cursor: number): ProgramFrame {
    if (!cursor) return { ...question, title: say.start(), program: resting };
    if (cursor > steps.length) return lastFrame();
    const [at, step, program] = [cursor - 1, steps[cursor - 1], stateAt(cursor - 1)];
    const scope = step.call === steps[0].call ? '' : step.scope;
    return {
      title: say.at({ line: step.line, scope }),
      narration: narrationOf(network, step, stateAt(at - 1), program),
      picture: { from, to, plain: 'widest', arcs: new Map(), ...readingAt(network, steps, at) },
      program,
      duration: LINE_MS
    };
  }

  return { network, subject, length: steps.length + 1, marks: marksOf(steps, listing), frameAt };
}
