// Plain letters and signs, since not every reader of Markdown sets maths.
import { indexed, isolated } from '$lib/messages/format';
import { textOf, type Messages } from '$lib/messages/message';
import { indexJoint, signText, writtenIn, type Script } from '$lib/timeline/formula';
import { say } from './messages';
import { entryTexts, sectionsOf, type Solution } from './solution';
import { lineText, type TextForm } from './text';

/** A colon or a dot is escaped only where it could make a link. */
const escaped = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~$#!@]|:(?=\S)|(?<=www)\./gi, '\\$&');

function formFor(labels: readonly string[]): TextForm {
  const name = (vertex: number): string => isolated(escaped(labels[vertex]));
  const areDigits = labels.every((label) => /^\d+$/.test(label));
  const script: Script<string> = {
    sign: signText,
    letter({ letter, mark = '', index }) {
      const symbol = letter + escaped(mark);
      if (!Array.isArray(index)) return index ? indexed(symbol, index) : symbol;
      return areDigits
        ? symbol + index.map((end) => indexed('', labels[end])).join(indexJoint(labels))
        : `${symbol}(${index.map(name).join(' → ')})`;
    },
    number: (text) => text,
    unit: (text) => ` ${isolated(escaped(text))}`,
    vertex: name,
    arrow: (capacity) => ` –${capacity}→ `
  };
  return {
    words: escaped,
    bold: (text) => `**${text}**`,
    formula: (formula) => writtenIn(script, formula).join('').trim(),
    number: (number) => `\u2003(${number})`
  };
}

export function markdownOf(solution: Solution): string {
  const { network, task, method } = solution;
  const form = formFor(network.labels);
  const words = (messages: Messages): string => escaped(textOf(messages));
  const names = network.labels.map((label) => isolated(escaped(label)));
  const header = [words(say.corner()), ...names];
  const rows = entryTexts(network).map((entries, row) => [`**${names[row]}**`, ...entries]);
  const table = [header, header.map(() => '--:'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`
  );
  const sections = sectionsOf(solution).flatMap(({ heading, lines }) => [
    `## ${words(heading)}`,
    lines
      .flatMap(({ derivation, ...line }) => [
        `- ${lineText(form, line)}`,
        ...(derivation ? [`  - ${lineText(form, derivation)}`] : [])
      ])
      .join('\n')
  ]);
  const parts = [
    `# ${words(say.title())}`,
    words(task),
    table.join('\n'),
    words(method),
    ...sections
  ];
  return `${parts.join('\n\n')}\n`;
}
