import { createContext } from 'svelte';

const KEY = 'widest-route:progress';
const VERSION = 1;

const stored = (): string | null => localStorage.getItem(KEY);
const union = (some: string[], more: string[]): string[] => [...new Set([...some, ...more])];

/** Blocked or damaged storage holds none. */
function answersIn(read: () => string | null): string[] {
  try {
    const { version, answered } = JSON.parse(read() ?? '{}');
    return version === VERSION && Array.isArray(answered) ? answered : [];
  } catch {
    return [];
  }
}

/** Which quick questions have been answered. Without storage it lasts as long as the page. */
export class Progress {
  answered = $state.raw<string[]>([]);
  /** What the last reset took away, until it is brought back. */
  erased = $state.raw<string[]>([]);

  load(): void {
    this.answered = union(answersIn(stored), this.answered);
  }

  /** Takes in what another tab stored. Two tabs may write at once, so what that one lacked is put back. */
  hear({ key, newValue }: StorageEvent): void {
    if (key !== KEY) return;
    const theirs = answersIn(() => newValue);
    this.answered = theirs.length ? union(theirs, this.answered) : [];
    if (this.answered.length > theirs.length) this.#save(this.answered);
  }

  has(lesson: string, question: string): boolean {
    return this.answered.includes(`${lesson}/${question}`);
  }

  add(lesson: string, question: string): void {
    this.load();
    this.#save(union(this.answered, [`${lesson}/${question}`]));
  }

  reset(): void {
    this.load();
    this.erased = union(this.erased, this.answered);
    this.#save([]);
  }

  undoReset(): void {
    this.load();
    this.#save(union(this.erased, this.answered));
    this.erased = [];
  }

  #save(answered: string[]): void {
    this.answered = answered;
    try {
      localStorage.setItem(KEY, JSON.stringify({ version: VERSION, answered }));
    } catch {
      // Storage is blocked or full, so what is in memory stands.
    }
  }
}

export const [getProgress, setProgress] = createContext<Progress>();
