// The working in plain words, for a screen reader, which would pass over most of its signs.
import { defineMessages, msg, textOf } from '$lib/messages/message';
import type { Network } from '$lib/network/network';
import { writtenIn, type Formula, type Sign } from '$lib/timeline/formula';
import type { Line } from '$lib/timeline/working';

const SIGNS: Record<Sign, string> = {
  '=': msg` equals `,
  '≈': msg` is about `,
  '−': msg` minus `,
  '⇒': msg`, so `,
  '∪': msg` together with `,
  ',': ', ',
  ';': '; ',
  '{': '',
  '}': '',
  '⟨': msg`the route `,
  '⟩': '',
  min: msg`the least of `,
  max: msg`the largest of `,
  '?': msg`what is still to be found`,
  '…': msg`any others`,
  '■': msg`, stop. `
};
const MARKS = { '*': msg` star`, '′': msg` prime` };

export const spoken = defineMessages('spokenWorking', {
  sign: (v: { sign: Sign }) => SIGNS[v.sign],
  letter: (v: { letter: string; mark?: keyof typeof MARKS; t?: number; ends?: string[] }) =>
    `${v.letter}${v.mark ? MARKS[v.mark] : ''}${v.t ? ` ${v.t}` : ''}${v.ends ? msg` from ${v.ends[0]} to ${v.ends[1]}` : ''}`,
  arrow: (v: { capacity: string }) => msg`, by ${v.capacity} to `,
  number: (v: { number: number }) => msg`(formula ${v.number})`,
  folded: (v: { heading: string }) => `${v.heading}:`,
  opener: (v: { number?: number }) =>
    msg`Show how it is found${v.number ? `, by formula (${v.number})` : ''}`
});

export const spokenFormula = ({ labels }: Network, formula: Formula): string =>
  writtenIn(
    {
      sign: (sign) => textOf(spoken.sign({ sign })),
      letter: ({ letter, mark, index }) =>
        textOf(
          spoken.letter({
            letter,
            mark,
            ...(Array.isArray(index) ? { ends: index.map((end) => labels[end]) } : { t: index })
          })
        ),
      number: (text) => text,
      unit: (text) => ` ${text}`,
      vertex: (vertex) => labels[vertex],
      arrow: (capacity) => textOf(spoken.arrow({ capacity }))
    },
    formula
  ).join('');

export function spokenLine(network: Network, line: Omit<Line, 'key'>): string {
  const { label, formula, remark, number } = line;
  return [
    label && textOf(label),
    spokenFormula(network, formula),
    remark && `${formula.length ? '– ' : ''}${textOf(remark)}`,
    number && textOf(spoken.number({ number }))
  ]
    .filter(Boolean)
    .join(' ');
}
