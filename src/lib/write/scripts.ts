import { indexed } from '$lib/network/wording';
import type { BranchRun } from '$lib/replay/branch-run';
import { workingOf, type Script } from './working';

const asIs = (text: string): string => text;

export const plainScript: Script = {
  text: asIs,
  name: asIs,
  formula: (body) => body.replaceAll(' ', '\u00a0'),
  index: indexed,
  route: (names) => `⟨${names}⟩`,
  set: (names) => `{${names}}`,
  min: 'min',
  best: 'p*'
};

const escapeMarkdown = (label: string): string => label.replace(/[\\`*_[\]<>|&~$#!:@]/g, '\\$&');

export function markdownOf(run: BranchRun): string {
  const script = {
    ...plainScript,
    text: escapeMarkdown,
    name: escapeMarkdown,
    formula: asIs,
    best: 'p\\*'
  };
  const { task, matrix, iterations, answer } = workingOf(run, script);
  const [header, ...rows] = matrix;
  const table = [header, header.map(() => '--:'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`
  );
  const parts = iterations.map(({ heading, lines }) => `### ${heading}\n\n- ${lines.join('\n- ')}`);
  return `${[task, table.join('\n'), ...parts, `**Answer.** ${answer}`].join('\n\n')}\n`;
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
const escapeLatex = (label: string): string =>
  label.replace(/[\\~^<>|]|[&%$#_{}]|[[\]*]/g, (mark) =>
    latexWords[mark] ? `\\${latexWords[mark]}{}` : '[]*'.includes(mark) ? `{${mark}}` : `\\${mark}`
  );

const latexScript: Script = {
  text: escapeLatex,
  name: (label) => (/^\d+$/.test(label) ? label : `\\mbox{${escapeLatex(label)}}`),
  // LaTeX does not break a formula at a comma, so a route of names would run into the margin.
  formula: (body) => `$${body.replaceAll(', \\mbox', ', \\allowbreak\\mbox')}$`,
  index: (symbol, index) => `${symbol}_{${index}}`,
  route: (names) => `\\langle ${names} \\rangle`,
  set: (names) => `\\{${names}\\}`,
  min: '\\min',
  best: 'p^*'
};

export function latexOf(run: BranchRun): string {
  const { task, matrix, iterations, answer } = workingOf(run, latexScript);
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
  const centred = ['\\begin{center}', ...table, '\\end{center}'].join('\n');
  return `${[task, centred, ...parts, `\\paragraph{Answer} ${answer}`].join('\n\n')}\n`;
}
