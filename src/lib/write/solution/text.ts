// A line of the working as running text.
import { textOf, type Message } from '$lib/messages/message';
import type { Formula } from '$lib/timeline/formula';
import type { Line } from '$lib/timeline/working';

export interface TextForm {
  /** Makes words, which may hold the user's names, safe. */
  words: (text: string) => string;
  bold: (text: string) => string;
  formula: (formula: Formula) => string;
  number: (number: number) => string;
}

/** What stands between a line's formula and its remark. */
export const beforeRemark = (formula: Formula): string =>
  !formula.length ? '' : formula.at(-1) === '■' ? ' ' : ', ';

export function lineText(form: TextForm, line: Omit<Line, 'key'>): string {
  const { label, formula, remark, number, isAnswer } = line;
  const words = (message: Message): string => {
    const text = form.words(textOf(message));
    return isAnswer ? form.bold(text) : text;
  };
  const written =
    (formula.length ? form.formula(formula) : '') +
    (remark ? beforeRemark(formula) + words(remark) : '');
  return [label && words(label), written, number && form.number(number)].filter(Boolean).join(' ');
}
