import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser as javascript } from '@lezer/javascript';
import { parser as python } from '@lezer/python';
import type { Program } from './call';

/** Some of a line, with the classes that the editor gives it too. */
export type Token = [text: string, classes: string];

export function highlight({ language, source }: Program): Token[][] {
  const lines: Token[][] = [[]];
  const text = source.trimEnd();
  highlightCode(
    text,
    { python, javascript }[language].parse(text),
    classHighlighter,
    (part, classes) => lines.at(-1)!.push([part, classes]),
    () => lines.push([])
  );
  return lines;
}
