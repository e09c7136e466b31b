export interface Line {
  line: number;
  text: string;
}

/** The lines that hold something, trimmed, with their numbers. */
export function* writtenLines(source: string): Generator<Line> {
  for (let start = 0, line = 1; start < source.length; line++) {
    const found = source.indexOf('\n', start);
    const end = found < 0 ? source.length : found;
    const text = source.slice(start, end).trim();
    if (text) yield { line, text };
    start = end + 1;
  }
}

export function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
