// The learner's code. Each task has a record in each language, so tabs that work on two never meet.
import { LANGUAGES } from '$lib/runtime/call';
import { TASKS, type Assignment } from './tasks';

const VERSION = 1;
const MOST_EARLIER = 30;

export interface Draft {
  /** Nothing while the starter is untouched. */
  source?: string;
  savedAt: number;
  /** The program that last passed. */
  passed?: string;
  /** What was replaced by something other than typing, the latest first. */
  earlier: { source: string; savedAt: number }[];
}

const EMPTY: Draft = { savedAt: 0, earlier: [] };

const ASSIGNMENTS = TASKS.flatMap((task) => LANGUAGES.map((language) => ({ task, language })));
const keyOf = ({ task, language }: Assignment): string => `widest-route:code:${task}:${language}`;

const isText = (value: unknown): boolean => value === undefined || typeof value === 'string';

/** Nothing for a record that is damaged, or is a later release's. */
function draftIn(json: string): Draft | undefined {
  try {
    const { version, source, savedAt, passed, earlier } = JSON.parse(json);
    const isSound =
      version === VERSION &&
      [source, passed].every(isText) &&
      earlier.every((each: Draft) => typeof each.source === 'string');
    return isSound ? { source, savedAt: Number(savedAt), passed, earlier } : undefined;
  } catch {
    return undefined;
  }
}

/** The same with its program put among the earlier ones. */
function shelved(draft: Draft, { source, savedAt } = draft): Draft {
  if (!source?.trim()) return draft;
  const others = draft.earlier.filter((each) => each.source !== source);
  return { ...draft, earlier: [{ source, savedAt }, ...others].slice(0, MOST_EARLIER) };
}

export class Drafts {
  /** What this tab holds, by key. */
  #drafts = $state.raw<Record<string, Draft>>({});
  /** The records that storage would not take. */
  #unsaved = $state.raw<string[]>([]);

  get isSaved(): boolean {
    return !this.#unsaved.length;
  }

  /** The assignment that was worked on last. */
  get latest(): Assignment | undefined {
    const [latest] = ASSIGNMENTS.toSorted((a, b) => this.of(b).savedAt - this.of(a).savedAt);
    return this.of(latest).savedAt ? latest : undefined;
  }

  of(assignment: Assignment): Draft {
    return this.#drafts[keyOf(assignment)] ?? EMPTY;
  }

  /** Takes in what is stored, at the start and whenever another tab has written. */
  load(): void {
    for (const key of ASSIGNMENTS.map(keyOf)) {
      const stored = !this.#unsaved.includes(key) && this.#stored(key);
      if (stored) this.#drafts = { ...this.#drafts, [key]: stored };
    }
  }

  type(assignment: Assignment, source: string): void {
    this.#change(assignment, (draft) => ({ ...draft, source, savedAt: Date.now() }));
  }

  /** With no source, the starter comes back. */
  replace(assignment: Assignment, source?: string): void {
    this.#change(assignment, (draft) => ({ ...shelved(draft), source, savedAt: Date.now() }));
  }

  pass(assignment: Assignment, passed: string): void {
    this.#change(assignment, (draft) => ({ ...draft, passed }));
  }

  #stored(key: string): Draft | undefined {
    try {
      return draftIn(localStorage.getItem(key) ?? '');
    } catch {
      return undefined;
    }
  }

  #change(assignment: Assignment, change: (draft: Draft) => Draft): void {
    const key = keyOf(assignment);
    const [seen, stored] = [this.of(assignment), this.#stored(key)];
    const isUnseen = stored && stored.source !== seen.source && !this.#unsaved.includes(key);
    // A tab that was asleep may not have heard of another's work, which it must not write over.
    const draft = change(isUnseen ? shelved({ ...stored, source: seen.source }, stored) : seen);
    this.#drafts = { ...this.#drafts, [key]: draft };
    const others = this.#unsaved.filter((other) => other !== key);
    try {
      const unread = !stored && localStorage.getItem(key);
      if (unread) localStorage.setItem(`${key}:unread`, unread);
      localStorage.setItem(key, JSON.stringify({ version: VERSION, ...draft }));
      this.#unsaved = others;
    } catch {
      this.#unsaved = [...others, key];
    }
  }
}
