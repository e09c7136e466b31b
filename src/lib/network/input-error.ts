import { isolated } from './wording.js';

/** One way to settle an ambiguous input. */
export interface Choice<Options> {
  label: string;
  options: Options;
}

/** A fault in what the user gave, worded for them. */
export class InputError<Options = object> extends Error {
  override name = 'InputError';
  readonly choices: Choice<Options>[];

  constructor(message: string, choices: Choice<Options>[] = []) {
    super(message);
    this.choices = choices;
  }
}

/** The user's text, short and printable, for a message. */
export function quoted(text: string): string {
  const letters = [...text.slice(0, 100).replace(/\p{Cc}/gu, ' ')];
  const shown = letters.length > 40 ? `${letters.slice(0, 39).join('')}…` : letters.join('');
  return `“${isolated(shown)}”`;
}
