// One call of a learner's function, and all that can come of it. Both languages keep to this.

export const LANGUAGES = ['python', 'javascript'] as const;
export type Language = (typeof LANGUAGES)[number];

export const languageNames: Record<Language, string> = {
  python: 'Python',
  javascript: 'JavaScript'
};

export interface Program {
  language: Language;
  source: string;
}

/** The program is run from its top for each call, so that no call depends on the one before. */
export interface Call {
  source: string;
  name: string;
  /** The first argument. */
  matrix: number[][];
  /** The others. A list arrives as a set. */
  rest: (number | number[])[];
  /** `count` also counts the entries that are read, and `trace` records the steps. */
  mode: 'answer' | 'count' | 'trace';
  /** How many rounds of loops and calls of functions it may take. Unlike a clock, this is the same on every machine. */
  budget: number;
}

export const BUDGET = 1_000_000;

export const LIMITS = {
  /** The steps of a trace. */
  steps: 2000,
  /** In characters: what a call may print, how much of that is kept, and the text of a value. */
  printed: 200_000,
  kept: 5000,
  text: 700,
  /** A longer collection is told by its length alone. */
  items: 200
};

export interface Value {
  /** As its language writes it. */
  text: string;
  number?: number;
  /** The members of a collection that holds only numbers and truth values; of a map, its keys. */
  items?: (number | boolean)[];
  shape?: 'list' | 'set' | 'map';
}

export interface Variable extends Value {
  name: string;
}

/** A line that has just run, and the state that it left. */
export interface Step {
  line: number;
  /** `round` is a `for` loop's taking its next item. */
  event: 'enter' | 'statement' | 'round' | 'true' | 'false' | 'return';
  /** The function that it is in, and a number for each call of one. */
  scope: string;
  call: number;
  variables: Variable[];
  /** The entries of the matrix that it read, each as row × size + column. */
  reads: number[];
  /** The text of every entry, if the line has changed the matrix. */
  matrix?: string[][];
  /** How much has been printed so far. */
  printed: number;
  returned?: Value;
  /** The code of a test, or of the part of an `and` or an `or` that decided it. */
  test?: string;
}

/** `cut` ends a trace that has grown too long. `time` and `crash` are the page's own findings. */
export const STOPS = ['budget', 'depth', 'output', 'cut', 'time', 'crash'] as const;
export type Stop = (typeof STOPS)[number];

export type Ending =
  | { kind: 'returned'; value: Value }
  | { kind: 'syntax' | 'error'; text: string; line?: number }
  | { kind: 'missing' }
  | { kind: 'stopped'; cause: Stop; line?: number };

export const lineOf = (ending: Ending): number | undefined =>
  'line' in ending ? ending.line : undefined;

export const isStoppedBy = (ending: Ending, ...causes: Stop[]): boolean =>
  ending.kind === 'stopped' && causes.includes(ending.cause);

/** Such a call takes its sandbox with it. */
export const isCutOff = (ending: Ending): boolean => isStoppedBy(ending, 'time', 'crash');

export interface Outcome {
  ending: Ending;
  printed: string;
  reads: number;
  steps: Step[];
}

/** Makes a call, and gives its outcome as JSON. */
export type Engine = (call: Call) => string;

export type Runner = (call: Call) => Promise<Outcome>;
