import type { TracedRun } from '$lib/algorithms/kotov/run';
import { indexed, isolated } from '$lib/messages/format';
import { workingOf, type Script } from './working';

const asIs = (text: string): string => text;

export const plainScript: Script = {
  text: isolated,
  name: isolated,
  phrase: asIs,
  formula: (body) => body.replaceAll(' ', '\u00a0'),
  index: indexed,
  route: (names) => `⟨${names}⟩`,
  set: (names) => `{${names}}`,
  min: 'min',
  best: 'p*'
};

const escapeMarkdown = (label: string): string =>
  isolated(label.replace(/[\\`*_[\]<>|&~$#!:@]/g, '\\$&'));

export function markdownOf(run: TracedRun, condition?: string): string {
  const script = {
    ...plainScript,
    text: escapeMarkdown,
    name: escapeMarkdown,
    phrase: escapeMarkdown,
    formula: asIs,
    best: 'p\\*'
  };
  const { task, matrix, iterations, answer } = workingOf(run, script, condition);
  const [header, ...rows] = matrix;
  const table = [header, header.map(() => '--:'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`
  );
  const parts = iterations.map(({ heading, lines }) => `### ${heading}\n\n- ${lines.join('\n- ')}`);
  return `${[task, table.join('\n'), ...parts, `**Answer.** ${answer}`].join('\n\n')}\n`;
}
