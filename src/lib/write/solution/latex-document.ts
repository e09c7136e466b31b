// Wraps LaTeX text in a document whose first line names an engine that can set all of its letters.

import { alphabet } from '$lib/messages/language';

/** What pdfLaTeX has in any font encoding, and in each of them. */
const COMMON = /[\n -~¡-¿×÷–—‘’“”„…€№]/g;
const ALPHABETS = [
  { script: 'Latn', encoding: 'T1', letters: /[À-ÖØ-öø-ÿĀ-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț]+/g, packages: [] },
  { script: 'Cyrl', encoding: 'T2A', letters: /[Ѐ-џҐ-ғҚқҢңҮ-ұҺһӘәӨө]+/g, packages: [] },
  {
    script: 'Grek',
    encoding: 'LGR',
    letters: /[ΆΈ-ΊΌΎ-ΡΣ-ώ]+/g,
    packages: ['\\usepackage{textalpha}']
  }
];

/** The site's alphabet is the document's own, and each stretch of another changes the encoding. */
function forPdfLatex(text: string): [preamble: string[], body: string] {
  const own = ALPHABETS.find(({ script }) => script === alphabet()) ?? ALPHABETS[0];
  const others = ALPHABETS.filter((each) => each !== own && text.match(each.letters));
  const used = [...others, own];
  return [
    [
      `\\usepackage[${used.map(({ encoding }) => encoding)}]{fontenc}`,
      ...used.flatMap(({ packages }) => packages)
    ],
    others.reduce(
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
  const known = [COMMON, ...ALPHABETS.map(({ letters }) => letters)];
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
