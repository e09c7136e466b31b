const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: ' ', f: ' ' };

/** A string of JSON or Python, without its backslashes. */
export function unescaped(text: string): string {
  // Nearly every string has none, and a large file has millions of strings.
  if (!text.includes('\\')) return text;
  return text.replace(/\\(u[\da-f]{4}|x[\da-f]{2}|.)/gi, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code)
  );
}
