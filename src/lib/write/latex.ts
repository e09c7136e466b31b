import type { TracedRun } from '$lib/algorithms/kotov/run';
import { workingOf, type Script } from './working';

// Wraps LaTeX text in a document whose first line names an engine that can set all of its letters.

/** What pdfLaTeX has in each of its font encodings. */
const LATIN = /[\n -~¡-ÿĀ-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’“”„…€]/g;
const ALPHABETS = [
  { encoding: 'T2A', letters: /[Ѐ-џҐ-ғҚқҢңҮ-ұҺһӘәӨө]+/g, packages: [] },
  { encoding: 'LGR', letters: /[ΆΈ-ΊΌΎ-ΡΣ-ώ]+/g, packages: ['\\usepackage{textalpha}'] }
];

function forPdfLatex(text: string): [preamble: string[], body: string] {
  const used = ALPHABETS.filter(({ letters }) => text.match(letters));
  const encodings = [...used.map(({ encoding }) => encoding), 'T1'];
  return [
    [`\\usepackage[${encodings}]{fontenc}`, ...used.flatMap(({ packages }) => packages)],
    used.reduce(
      (body, { encoding, letters }) =>
        body.replace(letters, `{\\fontencoding{${encoding}}\\selectfont $&}`),
      text
    )
  ];
}

function forLuaLatex(text: string): [preamble: string[], body: string] {
  const isEastAsian = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(text);
  const preamble = [
    '\\usepackage{fontspec}',
    `\\setmainfont{${isEastAsian ? 'Noto Serif CJK SC' : 'FreeSerif'}} % or any font that has the names' letters`,
    '\\tracinglostchars=3 % a missing letter is an error, not a gap in a name'
  ];
  return [preamble, text];
}

export function latexDocument(written: string): string {
  const text = written.normalize();
  const known = [LATIN, ...ALPHABETS.map(({ letters }) => letters)];
  const needsLua = !!known.reduce((rest, letters) => rest.replace(letters, ''), text);
  const [preamble, body] = (needsLua ? forLuaLatex : forPdfLatex)(text);
  return [
    `% !TeX program = ${needsLua ? 'lualatex' : 'pdflatex'}`,
    '\\documentclass{article}',
    ...preamble,
    '\\usepackage{graphicx}',
    '\\begin{document}',
    '\\raggedright',
    body,
    '\\end{document}\n'
  ].join('\n');
}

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

const latexScript: Script = {
  text: escapeLatex,
  phrase: (words) =>
    escapeLatex(words)
      .replaceAll('\u00a0', '~')
      .replace(/[→↔]/g, (arrow) => (arrow === '→' ? '$\\to$' : '$\\leftrightarrow$')),
  name: (label) => (/^\d+$/.test(label) ? label : `\\mbox{${escapeLatex(label)}}`),
  // LaTeX does not break a formula at a comma, so a route of names would run into the margin.
  formula: (body) => `$${body.replaceAll(', \\mbox', ', \\allowbreak\\mbox')}$`,
  index: (symbol, index) => `${symbol}_{${index}}`,
  route: (names) => `\\langle ${names} \\rangle`,
  set: (names) => `\\{${names}\\}`,
  min: '\\min',
  best: 'p^*'
};

export function latexOf(run: TracedRun, condition?: string): string {
  const { task, matrix, iterations, answer } = workingOf(run, latexScript, condition);
  const [header, ...rows] = matrix.map(
    (cells) => `${cells.map((c) => (c === '–' ? '--' : c)).join(' & ')} \\\\`
  );
  const table = [
    `\\begin{tabular}{r|${'r'.repeat(rows.length)}}`,
    `${header} \\hline`,
    ...rows,
    '\\end{tabular}'
  ];
  const parts = iterations.map(({ heading, lines }) =>
    [
      `\\paragraph{${heading}}`,
      '\\begin{itemize}',
      ...lines.map((line) => `  \\item ${line}`),
      '\\end{itemize}'
    ].join('\n')
  );
  // A table of long names shrinks to the width of the page.
  const fitted = '\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%';
  const centred = ['\\begin{center}', fitted, `${table.join('\n')}}`, '\\end{center}'].join('\n');
  const body = [task, centred, ...parts, `\\paragraph{Answer} ${answer}`].join('\n\n');
  // TeX has no letter for the marks that set a right-to-left name apart.
  return latexDocument(body.replace(/[\u2068\u2069]/g, ''));
}
