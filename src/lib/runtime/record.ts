import { isStoppedBy, type Call, type Outcome, type Runner, type Step } from './call';

/** A call with its steps. If there are too many, it has the first of them, and still its ending. */
export interface Recording extends Omit<Outcome, 'reads'> {
  isCut: boolean;
}

/** A run that never ends repeats itself, and a longer slider would only be harder to use. */
const ENDLESS_STEPS = 200;

/** The budget runs out anywhere within an endless loop. The loop itself is the outermost that is still going round. */
function endlessLine(steps: Step[]): number | undefined {
  const rounds = steps
    .slice(steps.length / 2)
    .filter(({ event }) => event === 'round' || event === 'true');
  return rounds.sort((a, b) => a.call - b.call || a.line - b.line)[0]?.line;
}

export async function record(run: Runner, call: Omit<Call, 'mode'>): Promise<Recording> {
  const { ending, printed, steps } = await run({ ...call, mode: 'trace' });
  const isCut = isStoppedBy(ending, 'cut');
  const whole = isCut ? await run({ ...call, mode: 'answer' }) : { ending, printed };
  const isEndless = isCut && isStoppedBy(whole.ending, 'budget');
  const shown = whole.ending.kind === 'stopped' ? steps.slice(0, ENDLESS_STEPS) : steps;
  return {
    ending: isEndless
      ? { kind: 'stopped', cause: 'budget', line: endlessLine(steps) }
      : whole.ending,
    printed: whole.printed || printed,
    steps: shown,
    isCut: isCut || shown.length < steps.length
  };
}
