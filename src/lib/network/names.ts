import { once } from './memo.js';

/** Most names are already clean, and a long list has millions to look at. */
const CLEAN = /^[!-~]+( [!-~]+){0,9}$/;

export const cleanLabel = (text: string): string =>
  CLEAN.test(text)
    ? text
    : text
        .replace(/[\ufeff\u200b\u200e\u200f\u2068\u2069]/g, '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/\p{Cs}/gu, '\ufffd')
        .trim()
        .normalize('NFC');

export const LONGEST_UNIT = 24;
/** The name that work is handed in under. */
export const LONGEST_SIGNATURE = 80;

/** Ways to shorten a name to about `length` letters, the most readable first. */
function* formsOf(label: string, length: number): Generator<string> {
  const letters = [...label];
  const start = (count: number): string => letters.slice(0, count).join('').trimEnd();
  const words = label.split(/[\s_-]+/).filter(Boolean);
  // A number that is cut short would name another vertex.
  const isNumbered = /\d$/.test(label);
  const initials = words.map((word) => [...word][0]).join('');
  const hasInitials = words.length > 1 && words.length <= length && !isNumbered;
  if (hasInitials && length < 6) yield initials;
  if (!isNumbered) yield length < 6 ? `${start(length - 1)}.` : `${start(length - 1)}…`;
  const ending = [...(label.match(/\d+$/)?.[0] ?? words.at(-1) ?? '')];
  if (ending.length < Math.min(letters.length, Math.max(length - 2, 6)))
    yield `${start(Math.max(1, length - 1 - ending.length))}…${ending.join('')}`;
  if (hasInitials) yield initials;
  for (let tail = 1; tail < length + 2; tail++)
    if (!isNumbered || tail > 2)
      yield `${start(Math.max(1, length - 1 - tail))}…${letters.slice(-tail).join('')}`;
}

function shorten(labels: readonly string[], length: number): string[] {
  const fits = (label: string): boolean => [...label].length <= length || /^\d{1,6}$/.test(label);
  const names = labels.map((label) => (fits(label) ? label : undefined));
  const taken = new Set(labels);
  let waiting = labels.flatMap((label, vertex) =>
    fits(label) ? [] : { vertex, forms: formsOf(label, length) }
  );

  // A form that would suit two vertices is given to neither.
  while (waiting.length) {
    const proposals: (string | undefined)[] = waiting.map(({ forms }) => forms.next().value);
    const claims = new Map<string | undefined, number>();
    for (const proposal of proposals) claims.set(proposal, (claims.get(proposal) ?? 0) + 1);
    waiting = waiting.filter(({ vertex }, i) => {
      const proposal = proposals[i];
      if (proposal && claims.get(proposal) === 1 && !taken.has(proposal)) names[vertex] = proposal;
      return proposal && !names[vertex];
    });
    for (const proposal of proposals) if (proposal) taken.add(proposal);
  }
  return names.map((name, vertex) => {
    if (name !== undefined) return name;
    let numbered = `${[...labels[vertex]].slice(0, Math.max(1, length - 4)).join('')}…#${vertex + 1}`;
    while (taken.has(numbered)) numbered += '′';
    return numbered;
  });
}

const known = once<readonly string[], Map<number, string[]>>(() => new Map());

/** The names cut to about `length` letters, no two of them alike. */
export function shortNames(labels: readonly string[], length: number): string[] {
  const byLength = known(labels);
  if (!byLength.has(length)) byLength.set(length, shorten(labels, length));
  return byLength.get(length)!;
}
