// An outcome comes from where a stranger's code runs, so nothing in it is taken on trust.
import {
  LIMITS,
  STOPS,
  type Call,
  type Ending,
  type Outcome,
  type Step,
  type Stop,
  type Value,
  type Variable
} from './call';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is whatever the program sent
type Sent = any;

const EVENTS: Step['event'][] = ['enter', 'statement', 'round', 'true', 'false', 'return'];
const MOST_VARIABLES = 40;

const textIn = (sent: Sent, length = LIMITS.text): string => `${sent}`.slice(0, length);
const countIn = (sent: Sent): number => (Number.isInteger(sent) && sent > 0 ? sent : 0);

function valueIn({ text, number, items, shape }: Sent): Value {
  const isPlain = (item: Sent): boolean => typeof item === 'boolean' || Number.isFinite(item);
  return {
    text: textIn(text),
    ...(Number.isFinite(number) && { number }),
    ...(['list', 'set', 'map'].includes(shape) &&
      Array.isArray(items) &&
      items.every(isPlain) && { items: items.slice(0, LIMITS.items), shape })
  };
}

function endingIn({ kind, value, text, cause, line }: Sent): Ending {
  const place = countIn(line) ? { line } : {};
  if (kind === 'returned') return { kind, value: valueIn(value) };
  if (kind === 'syntax' || kind === 'error') return { kind, text: textIn(text, 300), ...place };
  if (kind === 'missing') return { kind };
  return { kind: 'stopped', cause: STOPS.includes(cause) ? cause : 'crash', ...place };
}

function stepsIn(sent: Sent[], { matrix }: Call): Step[] {
  /** A variable that stays the same stays one object, which keeps a long trace small. */
  const known = new Map<string, Variable>();
  function variableIn(variable: Sent): Variable {
    const key = JSON.stringify(variable);
    if (!known.has(key)) known.set(key, { name: textIn(variable.name, 60), ...valueIn(variable) });
    return known.get(key)!;
  }
  const isCell = (cell: Sent): boolean => cell === countIn(cell) && cell < matrix.length ** 2;
  return sent.slice(0, LIMITS.steps).map((step) => ({
    line: countIn(step.line),
    event: EVENTS.includes(step.event) ? step.event : 'statement',
    scope: textIn(step.scope, 60),
    call: countIn(step.call),
    variables: [...step.variables].slice(-MOST_VARIABLES).map(variableIn),
    reads: [...new Set<number>(step.reads)].filter(isCell),
    printed: countIn(step.printed),
    ...(step.matrix && {
      matrix: matrix.map((row, i) => row.map((_, j) => textIn(step.matrix[i]?.[j] ?? '', 24)))
    }),
    ...(step.test && { test: textIn(step.test) }),
    ...(step.returned && { returned: valueIn(step.returned) })
  }));
}

export const stoppedBy = (cause: Stop): Outcome => ({
  ending: { kind: 'stopped', cause },
  printed: '',
  reads: 0,
  steps: []
});

/** What cannot be read counts as a crash. */
export function outcomeIn(json: unknown, call: Call): Outcome {
  try {
    const { ending, printed, reads, steps } = JSON.parse(json as string);
    return {
      ending: endingIn(ending),
      printed: textIn(printed, LIMITS.kept),
      reads: countIn(reads),
      steps: stepsIn(steps, call)
    };
  } catch {
    return stoppedBy('crash');
  }
}
