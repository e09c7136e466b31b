// What Markdown and LaTeX share: a line of the working as one string.
import { textOf } from '$lib/messages/message';
import type { Formula } from '$lib/timeline/formula';
import type { Line } from '$lib/timeline/working';

export interface TextForm {
  /** Makes words, which may hold the user's names, safe. */
  words: (text: string) => string;
  formula: (formula: Formula) => string;
  number: (number: number) => string;
}

export function lineText(
  form: TextForm,
  { label, formula, remark, number }: Omit<Line, 'key'>
): string {
  const written = [formula.length && form.formula(formula), remark && form.words(textOf(remark))];
  return [
    label && form.words(textOf(label)),
    written.filter(Boolean).join(', '),
    number && form.number(number)
  ]
    .filter(Boolean)
    .join(' ');
}
