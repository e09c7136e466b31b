import { textOf, type Messages } from '$lib/messages/message';
import { indexJoint, writtenIn, type Script, type Sign } from '$lib/timeline/formula';
import { latexDocument } from './latex-document';
import { say } from './messages';
import { entryTexts, sectionsOf, type Solution } from './solution';
import { lineText, type TextForm } from './text';

const latexWords: Record<string, string> = {
  '\\': 'textbackslash',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar'
};

// A bracket or star at the start of a row would be taken as an argument of the line break before it.
// Marks that TeX would join into one, such as two hyphens, are held apart.
const escapeLatex = (label: string): string =>
  label
    .replace(/[\\~^<>|]|[&%$#_{}]|[[\]*]/g, (mark) =>
      latexWords[mark]
        ? `\\${latexWords[mark]}{}`
        : '[]*'.includes(mark)
          ? `{${mark}}`
          : `\\${mark}`
    )
    .replace(/([-,'`])(?=\1)|[!?](?=`)/g, '$&{}');

const wordsText = (words: string): string =>
  escapeLatex(words)
    .replaceAll('\u00a0', '~')
    .replace(/[→↔]/g, (arrow) => (arrow === '→' ? '$\\to$' : '$\\leftrightarrow$'));

/** LaTeX does not break a formula at a comma by itself, so a list of names would run into the margin. */
const SIGNS: Record<Sign, string> = {
  '=': ' = ',
  '≈': ' \\approx ',
  '−': ' - ',
  '⇒': ' \\Rightarrow ',
  '∪': ' \\cup ',
  ',': ',\\allowbreak ',
  ';': ';\\allowbreak\\ ',
  '{': '\\{',
  '}': '\\}',
  '⟨': '\\langle ',
  '⟩': ' \\rangle',
  min: '\\min',
  max: '\\max',
  '?': '?',
  '…': '\\dots ',
  '■': '\\ {\\scriptstyle\\blacksquare}\\allowbreak\\ '
};

const numberText = (text: string): string =>
  text
    .replaceAll(',', '{,}')
    .replaceAll('\u00a0', '\\,')
    .replace(/e(-?\d+)/, '{\\cdot}10^{$1}');

function formFor(labels: readonly string[]): TextForm {
  const name = (vertex: number): string =>
    /^\d+$/.test(labels[vertex]) ? labels[vertex] : `\\text{${wordsText(labels[vertex])}}`;
  const script: Script<string> = {
    sign: (sign) => SIGNS[sign],
    letter({ letter, mark, index }) {
      const below = Array.isArray(index)
        ? index.map(name).join(indexJoint(labels).replace('→', '\\to '))
        : index;
      const above = mark && (mark === '*' ? '^*' : "'");
      return `${letter === 'μ' ? '\\mu' : letter}${above ?? ''}${below ? `_{${below}}` : ''}`;
    },
    number: numberText,
    unit: (text) => `\\ \\text{${wordsText(text)}}`,
    vertex: name,
    arrow: (capacity) => ` \\xrightarrow[${numberText(capacity)}]{} \\allowbreak `
  };
  return {
    words: wordsText,
    bold: (text) => `\\textbf{${text}}`,
    formula: (formula) => `$${writtenIn(script, formula).join('')}$`,
    number: (number) => `\\formula{${number}}`
  };
}

/** It sets a formula's number at the right, on a line of its own if need be. */
const FORMULA_NUMBER =
  '\\newcommand{\\formula}[1]{\\unskip\\hfil\\penalty50\\quad\\null\\nobreak\\hfill(#1)}';

export function latexOf(solution: Solution): string {
  const { network, task, method } = solution;
  const form = formFor(network.labels);
  const words = (messages: Messages): string => wordsText(textOf(messages));
  const names = network.labels.map(wordsText);
  const isLong = network.labels.join('').length > 60;
  const header = ['', ...names.map((name) => (isLong ? `\\rotatebox{90}{${name}}` : name))];
  const rows = entryTexts(network).map((entries, row) => [names[row], ...entries]);
  const table = [
    // A table that is wider than the page shrinks to fit it.
    '\\begin{center}',
    '\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%',
    `\\begin{tabular}{r|${'r'.repeat(rows.length)}}`,
    `${header.join(' & ')} \\\\ \\hline`,
    ...rows.map((cells) => `${cells.join(' & ')} \\\\`),
    '\\end{tabular}}',
    '\\end{center}'
  ];
  const sections = sectionsOf(solution).flatMap(({ heading, lines }) => [
    `\\subsection*{${words(heading)}}`,
    ...lines.flatMap(({ derivation, ...line }) => [
      `\\hangindent=2em ${lineText(form, line)}`,
      ...(derivation ? [`\\hangindent=4em \\qquad ${lineText(form, derivation)}`] : [])
    ])
  ]);
  const body = [
    `${FORMULA_NUMBER}\n\\setlength{\\parskip}{0.6ex}`,
    `\\section*{${words(say.title())}}`,
    words(task),
    table.join('\n'),
    words(method),
    ...sections
  ];
  // TeX has no letter for the marks that set a right-to-left name apart.
  return latexDocument(body.join('\n\n').replace(/[\u2068\u2069]/g, ''));
}
