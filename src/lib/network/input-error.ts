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
