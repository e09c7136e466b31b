// The code page's address: a task, and perhaps a network to run on or a program that is handed in.
import type { LinkFields } from '$lib/links/link-fields';
import { deflated, inflated } from '$lib/links/link-packing';
import { linkError } from '$lib/links/messages';
import { readSmallLink } from '$lib/links/read-link';
import {
  escaped,
  MAX_LENGTH,
  plainLink,
  positionFields,
  type LinkState
} from '$lib/links/write-link';
import { InputError } from '$lib/network/input-error';
import { cleanLabel, LONGEST_SIGNATURE } from '$lib/network/names';
import { LANGUAGES } from '$lib/runtime/call';
import { TASKS, type Assignment } from './tasks';

export interface CodeLink extends Assignment {
  /** The playground's network. */
  own?: LinkState;
  /** It holds no verdict: whoever opens it checks it afresh. */
  handedIn?: { source: string; name: string };
}

export const FIRST_ASSIGNMENT: Assignment = { task: 'first-estimate', language: 'python' };

function programIn(text: string): string {
  try {
    // A text that is cut short lacks its closing quote.
    const source = text.length <= MAX_LENGTH && JSON.parse(inflated(text));
    if (typeof source === 'string') return source;
  } catch {
    // It is told below.
  }
  throw new InputError(linkError.badProgram());
}

export async function readCodeLink(fields: LinkFields): Promise<CodeLink> {
  const [program, name] = [fields.text('program'), fields.text('by')];
  const hasNetwork = ['matrix', 'z'].some((field) => fields.text(field) !== undefined);
  return {
    task: fields.oneOf('task', TASKS) ?? FIRST_ASSIGNMENT.task,
    language: fields.oneOf('language', LANGUAGES) ?? FIRST_ASSIGNMENT.language,
    ...(hasNetwork && { own: await readSmallLink(fields, linkError.tooLargeForProgram) }),
    ...((program ?? name) !== undefined && {
      handedIn: {
        source: programIn(program ?? ''),
        name: cleanLabel(name ?? '').slice(0, LONGEST_SIGNATURE)
      }
    })
  };
}

/** The part of a link after the #. What is long comes last, so that a cut is noticed. */
export function codeFields({ task, language, own, handedIn }: CodeLink): string {
  return [
    `task=${task}&language=${language}`,
    handedIn && `by=${escaped(handedIn.name)}&program=${deflated(handedIn.source) ?? ''}`,
    own && plainLink({ ...own, step: 0, detail: undefined, compare: undefined }),
    own?.positions && positionFields(own.positions)
  ]
    .filter(Boolean)
    .join('&');
}
