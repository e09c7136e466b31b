// Finds the site's links in whatever text they were sent in.
import type { Messages } from '$lib/messages/message';
import { LinkFields } from './link-fields';
import { handedIn } from './messages';

export interface FoundLink {
  /** The part after the #. */
  fields: string;
  /** What is handed in by it. Nothing for a link to a problem or a task. */
  holds?: 'attempt' | 'program';
  /** Where it stands: its line, from 1, and the sender of its mail or else any words before it on that line. */
  line: number;
  before: string;
  /** The lines under it that may be the rest of it, if a mail program has broken it. */
  onward: string[];
}

/** A link ends at a space, a quote or a bracket, or where the next one begins. Ours hold none of those. */
const ADDRESS =
  /(?:https?:\/\/|(?<![^\s:(<"])[\w./-]*\/(?:practice\/attempt|code\/?#))(?:(?!https?:\/\/)[^\s<>"'()[\]|«»“”‘’])*/giu;
const REST = /^[>\s]*((?:(?!https?:)[\w%&=,;.~+-])+)>?\s*$/;
const SENDER = /^[>\s*]*(?:From|От):\s*([^<]+)/i;
const MOST_ONWARD = 60;

/** A mail service may wrap a link in one of its own. */
function unwrapped(address: string): string {
  const inner =
    /[?&]\w+=(https?(?::|%3A)[^&]*(?:practice(?:\/|%2F)attempt|(?:\/|%2F)code)[^&]*)/i.exec(
      address
    )?.[1];
  return inner ? new URLSearchParams(`_=${inner}`).get('_')! : address;
}

function holdingOf(page: string, codeFields: string): FoundLink['holds'] {
  if (/\/practice\/attempt\b/.test(page)) return 'attempt';
  return /&(by|program)=/.test(codeFields) ? 'program' : undefined;
}

export function findLinks(text: string): FoundLink[] {
  const lines = text
    .replaceAll('&amp;', '&')
    .replace(/[\u00ad\u200b]/g, '')
    .split(/\r\n?|\n/);
  let sender: string | undefined;
  return lines.flatMap((written, at) => {
    let from = 0;
    sender = (written.search(ADDRESS) < 0 && SENDER.exec(written)?.[1].trim()) || sender;
    return [...written.matchAll(ADDRESS)].flatMap(({ 0: match, index }) => {
      const before = written.slice(from, index).replace(/^[\s\p{P}>]+|[\s\p{P}<]+$/gu, '');
      from = index + match.length;
      const [page, fields = ''] = unwrapped(match).split(/#|%23(?=\w+=)/, 2);
      const isCode = /\/code\/?(\?|$)/.test(page) && /(^|&)(task|program)=/.test(fields);
      if (!isCode && !/\/(practice|playground)\b/.test(page)) return [];
      const onward: string[] = [];
      for (const next of written.slice(from).trim() ? [] : lines.slice(at + 1, at + MOST_ONWARD)) {
        const rest = REST.exec(next)?.[1];
        if (!rest) break;
        onward.push(rest);
      }
      const holds = holdingOf(page, isCode ? fields + onward.join('') : '');
      const found = { fields, holds, line: at + 1, before: sender ?? before, onward };
      // A later link may be from a mail that this one quotes.
      sender = undefined;
      return found;
    });
  });
}

/** The ways to read a link, the likeliest first: whole with the lines under it, or with less, and with or without a closing mark. */
export const readingsOf = ({ fields, onward }: FoundLink): string[] => [
  ...new Set(
    [...onward.map((_, less) => onward.slice(0, onward.length - less).join('')), ''].flatMap(
      (rest) => [(fields + rest).replace(/[.,;:!?*_…]+$/, ''), fields + rest]
    )
  )
];

/** Says whose link is damaged, and the first of what is wrong with it. */
export const damageOf = ({ line, before, fields }: FoundLink, faults: Messages[]): Messages => [
  handedIn.damagedAt({ line, before, name: new LinkFields(fields).text('by') }),
  ...faults.slice(0, 2).flat()
];
