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
    '\\usepackage{amsmath,amssymb,graphicx}',
    '\\usepackage[margin=2.5cm]{geometry}',
    '\\begin{document}',
    '\\raggedright',
    body,
    '\\end{document}\n'
  ].join('\n');
}
