// The moves of each problem that the learner has begun, by that problem's link.

export const ATTEMPTS_KEY = 'widest-route:attempts';
const VERSION = 1;
const MOST_KEPT = 200;

/** The latest first. */
type Attempts = [problem: string, moves: string][];

/** What storage would not take. It lasts until a reload. */
let unsaved: Attempts = [];

const isAttempt = (entry: unknown): boolean =>
  Array.isArray(entry) && typeof entry[0] === 'string' && typeof entry[1] === 'string';

/** Blocked or damaged storage holds none. */
function stored(): Attempts {
  try {
    const { version, attempts } = JSON.parse(localStorage.getItem(ATTEMPTS_KEY) ?? '{}');
    return version === VERSION ? attempts.filter(isAttempt) : [];
  } catch {
    return [];
  }
}

const without = (attempts: Attempts, others: Attempts): Attempts =>
  attempts.filter(([problem]) => !others.some(([other]) => other === problem));

const all = (): Attempts => [...unsaved, ...without(stored(), unsaved)];

export const lastProblem = (): string | undefined => all()[0]?.[0];

export const keptMoves = (problem: string): string =>
  all().find(([other]) => other === problem)?.[1] ?? '';

/** Gives whether the moves will outlast a reload. A problem with none is kept only while it is the latest. */
export function keepMoves(problem: string, moves: string): boolean {
  const latest: Attempts = [[problem, moves]];
  const attempts = [...latest, ...without(all(), latest).filter(([, made]) => made)];
  try {
    const record = { version: VERSION, attempts: attempts.slice(0, MOST_KEPT) };
    localStorage.setItem(ATTEMPTS_KEY, JSON.stringify(record));
    unsaved = [];
  } catch {
    unsaved = [...latest, ...without(unsaved, latest)];
  }
  return !unsaved.length;
}
