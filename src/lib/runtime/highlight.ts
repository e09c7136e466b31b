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
    (part, classes) => {
      // An indent is a token of its own, so that a narrow listing can shrink it.
      const [indent] = lines.at(-1)!.length ? [''] : /^\s*/.exec(part)!;
      if (indent) lines.at(-1)!.push([indent, '']);
      lines.at(-1)!.push([part.slice(indent.length), classes]);
    },
    () => lines.push([])
  );
  return lines;
}
