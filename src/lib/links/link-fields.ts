import type { Messages } from '$lib/messages/message';
import { faultOf } from '$lib/network/input-error';
import { distance } from 'fastest-levenshtein';
import { linkFault } from './messages';

const NAMES = [
  ...['matrix', 'labels', 'z', 'unit', 'unrated', 'closed', 'widened', 'need', 'at', 'aspect'],
  ...['from', 'to', 'rule', 'step', 'detail', 'v', 'views', 'first', 'last', 'compare'],
  ...['seed', 'level', 'count', 'variant', 'print', 'moves', 'by', 'kept', 'zones', 'grid'],
  ...['task', 'language', 'program']
];

const lettersOf = (name: string): string => [...name].sort().join('');

/** Only a slip of one letter or of order counts, since other programs add fields of their own to links. */
function nameMeantBy(written: string): string | undefined {
  const name = written.toLowerCase().replace(/^amp;/, '');
  const isSlipFor = (known: string): boolean =>
    known.length > 2 && (distance(name, known) === 1 || lettersOf(name) === lettersOf(known));
  return NAMES.includes(name) ? name : NAMES.find(isSlipFor);
}

/** The `name=value` pairs after a link's #. A field that cannot be read is noted, and counts as absent. */
export class LinkFields {
  readonly #faults = new Map<string, Messages>();
  readonly #raw = new Map<string, string>();
  readonly #last?: string;

  constructor(hash: string) {
    const pairs = hash.replace(/^#/, '').split('&');
    for (const [index, pair] of pairs.entries()) {
      const [written] = pair.split('=', 1);
      if (written === pair) {
        if (pair && index && index === pairs.length - 1) this.note(linkFault.stopsAt(pair));
        this.#last = undefined;
        continue;
      }
      const name = nameMeantBy(written);
      const isSlip = name !== written;
      this.#last = name;
      if (!name || (isSlip && pairs.some((other) => other.startsWith(`${name}=`)))) continue;
      if (isSlip) this.note(linkFault.misspeltField({ written, field: name }));
      this.#raw.set(name, pair.slice(written.length + 1));
    }
  }

  /** What is wrong with the link, and what was done about it. */
  get faults(): Messages[] {
    return [...this.#faults.values()];
  }

  /** A field may be read twice, but its fault is noted once. */
  note(fault: Messages): undefined {
    this.#faults.set(JSON.stringify(fault), fault);
  }

  /** Whether nothing follows a field, so that a cut may have fallen in it. */
  endsWith(name: string): boolean {
    return this.#last === name;
  }

  #unescaped(text: string): string {
    try {
      return decodeURIComponent(text);
    } catch {
      this.note(linkFault.badEscape(text.slice(-30)));
      const bytes = new URLSearchParams(`_=${text.replaceAll('+', '%2B').replace(/%\w?$/, '')}`);
      return bytes.get('_')!.replace(/\ufffd+$/, '');
    }
  }

  text(name: string): string | undefined {
    const raw = this.#raw.get(name);
    return raw === undefined ? undefined : this.#unescaped(raw);
  }

  /** Split before unescaping, so that an item can hold a comma. */
  list(name: string): string[] | undefined {
    const raw = this.#raw.get(name);
    return raw?.includes(',')
      ? raw.split(',').map((item) => this.#unescaped(item))
      : this.text(name)?.split(',');
  }

  wholeNumber(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    return /^\d{1,15}$/.test(text)
      ? Number(text)
      : this.note(linkFault.notWholeNumber({ field: name, text }));
  }

  oneOf<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    return (
      values.find((value) => value === text) ??
      this.note(linkFault.notOneOf({ field: name, text, values }))
    );
  }
}

/** What a page made of its address: as much state as could be read, and what was wrong. */
export interface OpenedLink<State> {
  state?: State;
  faults: Messages[];
}

export async function openLink<State>(
  hash: string,
  read: (fields: LinkFields) => Promise<State>
): Promise<OpenedLink<State>> {
  const fields = new LinkFields(hash);
  try {
    const state = await read(fields);
    return { state, faults: fields.faults };
  } catch (error) {
    return { faults: [faultOf(error).message] };
  }
}

/** Whether the part of an address after the # holds state, and not an anchor. */
export const holdsState = (hash: string): boolean => hash.includes('=');
