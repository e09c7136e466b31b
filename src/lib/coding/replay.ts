// A trial in words, and as a timeline.
import { shortened } from '$lib/algorithms/program/narration';
import { programTimeline, restingState } from '$lib/algorithms/program/timeline';
import { listed } from '$lib/messages/format';
import { code, defineMessages, marked, msg, type Message } from '$lib/messages/message';
import { unitText } from '$lib/messages/units';
import type { Network, Problem } from '$lib/network/network';
import { languageNames } from '$lib/runtime/call';
import { highlight } from '$lib/runtime/highlight';
import type { Recording } from '$lib/runtime/record';
import type { ProgramFrame } from '$lib/timeline/program';
import type { Timeline } from '$lib/timeline/timeline';
import { rightAnswer, type Answer } from './checking/answers';
import type { Case } from './checking/cases';
import { ended } from './checking/messages';
import { proofOf, questionPicture } from './checking/proofs';
import type { Submission, Trial } from './checking/trial';
import { functionName, headingOf, signatures, TASKS, type Assignment } from './tasks';

export const say = defineMessages('trial', {
  calls: (call: string) => marked`The page calls ${code(call)}, and ${code('c')} is this matrix.`,
  subject: (call: string) => call,
  wanted: () => msg`What it should return`,
  pass: () => msg`The right answer`,
  fail: () => msg`A wrong answer`,
  error: () => msg`An error`,
  stopped: () => msg`Stopped`,
  names: (names: string[]) =>
    msg`Here ${listed(
      names.map((name, vertex) => msg`${vertex} is ${name}`),
      12
    )}.`,
  numbers: () => msg`Vertex 0 here is vertex 1 elsewhere on the site, and so on.`,
  unit: (unit: string) => msg`The capacities are in ${unitText(unit)}.`,
  condition: (condition: string) => msg`This is the network with ${condition}.`
});

const setText = (vertices: number[]): string => `{${vertices.join(', ')}}`;

function callText(assignment: Assignment, given: Case): string {
  const rest = signatures[assignment.task].parameters.map((name) => {
    const value = given[name];
    return Array.isArray(value) ? setText(value) : value;
  });
  return `${functionName(assignment)}(${['c', ...rest].join(', ')})`;
}

function answerText({ task }: Assignment, answer: Answer): string {
  if (!Array.isArray(answer)) return `${answer}`;
  return task === 'route' ? `[${answer.join(', ')}]` : setText(answer);
}

/** The earlier task whose function an error says is missing. */
function missingTask({ task, language }: Assignment, text: string): Message[] {
  const name = /name '(\w+)' is not defined|(\w+) is not defined|find variable: (\w+)/
    .exec(text)
    ?.slice(1)
    .join('');
  const place = TASKS.findIndex((other) => functionName({ task: other, language }) === name);
  return name && place >= 0 && TASKS[place] !== task
    ? [ended.earlier({ name, task: place + 1 })]
    : [];
}

function otherLanguage({ language, source }: Submission): Message[] {
  const [other, sign] =
    language === 'python'
      ? (['javascript', /^function \w+\(/m] as const)
      : (['python', /^def \w+\(/m] as const);
  return sign.test(source) ? [ended.otherLanguage(languageNames[other])] : [];
}

/** How a trial ended, and for a wrong answer what proves the right one. */
export function endingOf(assignment: Submission, { given, ending, verdict }: Trial): Message[] {
  const { task } = assignment;
  if (ending.kind === 'missing') return [ended.missing(headingOf(assignment))];
  if (ending.kind === 'stopped') {
    const { cause, line } = ending;
    if (cause === 'budget' || cause === 'depth' || cause === 'output') return [ended[cause](line)];
    return [cause === 'crash' ? ended.crash() : ended.time()];
  }
  if (ending.kind !== 'returned')
    return [
      ended[ending.kind](ending),
      ...(ending.kind === 'syntax'
        ? otherLanguage(assignment)
        : missingTask(assignment, ending.text))
    ];
  const values = {
    call: callText(assignment, given),
    got: shortened(ending.value.text),
    right: answerText(assignment, rightAnswer(task, given))
  };
  if (verdict === 'pass') return [ended.right(values)];
  return [
    task === 'route' ? ended.wrongRoute(values) : ended.wrong(values),
    ...(['None', 'undefined'].includes(values.got)
      ? [ended.nothing()]
      : proofOf(task, given, ending.value).sentences)
  ];
}

export function timelineOfTrial(
  submission: Submission,
  trial: Trial,
  recording: Recording,
  network: Network
): Timeline<ProgramFrame> {
  const { task } = submission;
  const { given, ending, verdict } = trial;
  const [call, picture] = [callText(submission, given), questionPicture(task, given)];
  const proof = ending.kind === 'returned' ? proofOf(task, given, ending.value) : undefined;
  return programTimeline(recording, {
    network,
    subject: say.subject(call),
    listing: highlight(submission),
    question: { narration: say.calls(call), picture },
    ending: {
      title: say[verdict](),
      narration: [...endingOf(submission, trial), ...(verdict === 'pass' ? proof!.sentences : [])],
      picture: proof?.picture ?? picture
    }
  });
}

/** What stands in the replay's place before anything has run. */
export function wantedFrame(assignment: Assignment, given: Case, network: Network): ProgramFrame {
  const { task } = assignment;
  const answer = rightAnswer(task, given);
  const values = { call: callText(assignment, given), right: answerText(assignment, answer) };
  const { sentences, picture } = proofOf(task, given);
  return {
    title: say.wanted(),
    narration: [
      task === 'route' && `${answer}` ? ended.shouldRoute(values) : ended.should(values),
      ...sentences
    ],
    picture,
    program: restingState(network)
  };
}

const countsFrom = (first: number, labels: readonly string[]): boolean =>
  labels.every((label, vertex) => label === `${first + vertex}`);

/** What a bare matrix no longer says about a network. */
export const legendOf = ({ network: { labels, unit }, condition }: Problem): Message[] => [
  ...(countsFrom(0, labels)
    ? []
    : [countsFrom(1, labels) ? say.numbers() : say.names([...labels])]),
  ...(unit ? [say.unit(unit)] : []),
  ...(condition ? [say.condition(condition)] : [])
];
