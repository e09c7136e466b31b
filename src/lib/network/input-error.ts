import { textOf, type Message, type Messages } from '../messages/message.js';

/** One way to settle an ambiguous input. */
export interface Choice<Options> {
  label: Message;
  options: Options;
}

/** What is wrong with an input, as plain data that can leave a worker. */
export interface Fault<Options = object> {
  message: Messages;
  choices: Choice<Options>[];
}

/** A fault in what the user gave. `message` and `choices` are in words, for the library's callers. */
export class InputError<Options = object> extends Error {
  override name = 'InputError';
  readonly fault: Fault<Options>;
  readonly choices: { label: string; options: Options }[];

  constructor(message: Messages, choices: Choice<Options>[] = []) {
    super(textOf(message));
    this.fault = { message, choices };
    this.choices = choices.map(({ label, options }) => ({ label: textOf(label), options }));
  }
}

/** The fault of a caught `InputError`. Any other error is thrown on. */
export function faultOf(error: unknown): Fault {
  if (error instanceof InputError) return error.fault;
  throw error;
}
