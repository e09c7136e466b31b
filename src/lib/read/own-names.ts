import { msg } from '../messages/message.js';

const NAMES = new Map(
  Object.entries({
    'first number': msg`first number`,
    'second number': msg`second number`,
    'third number': msg`third number`,
    'words after the number': msg`words after the number`,
    'lower bound': msg`lower bound`,
    'yEd label': msg`yEd label`,
    '(unnamed)': msg`(unnamed)`,
    '(a formula)': msg`(a formula)`
  })
);

/** The reader names what its input leaves unnamed. Options and stored notes hold those names, so they are translated only to be shown. */
export const shownName = (name: string): string => NAMES.get(name) ?? name;
