// Formulas as Word's own equations, which it can edit.
import {
  chunksOf,
  indexJoint,
  signText,
  writtenIn,
  type Formula,
  type Script
} from '$lib/timeline/formula';
import {
  ImportedXmlComponent,
  Math as Equation,
  MathLimitLower,
  MathRun,
  MathSubScript,
  MathSubSuperScript,
  MathSuperScript,
  TextRun,
  type MathComponent
} from 'docx';

/** XML has no place for these, and Word would show the marks that set a right-to-left name apart. */
export const printable = (text: string): string => text.replace(/[\u2068\u2069\ufffe\uffff]/g, '');

function element(
  name: string,
  ...children: (ImportedXmlComponent | string)[]
): ImportedXmlComponent {
  const made = new ImportedXmlComponent(
    name,
    name === 'm:t' ? { 'xml:space': 'preserve' } : undefined
  );
  for (const child of children) made.push(child);
  return made;
}

/** Text within an equation, which is never read as maths. The library has no class for it. */
const text = (words: string): MathComponent =>
  element(
    'm:r',
    element('m:rPr', element('m:nor')),
    element('m:t', printable(words))
  ) as unknown as MathComponent;

/** LibreOffice garbles such text at a bracket, a straight quote or a closing backslash, so each is set apart or curled. */
const name = (label: string): MathComponent[] =>
  label
    .replace(/(?<=^|[\s(])"/g, '“')
    .replaceAll('"', '”')
    .replace(/\\(?![^()[\]{}])/g, '\\\u200b')
    .split(/([()[\]{}])/)
    .flatMap((part, at) => (at % 2 ? new MathRun(part) : part ? text(part) : []));

/** The other signs are words or marks, and are written as text. */
const OPERATORS = '=≈−⇒∪{}';

function scriptFor(labels: readonly string[]): Script<MathComponent[]> {
  return {
    sign: (sign) => [OPERATORS.includes(sign) ? new MathRun(sign) : text(signText(sign))],
    letter({ letter, mark, index }) {
      if (mark === '′') return [new MathRun(letter + mark)];
      const children = [new MathRun(letter)];
      const below = Array.isArray(index)
        ? index.map((end) => labels[end]).join(indexJoint(labels))
        : index;
      const [subScript, superScript] = [below, mark].map((part) => part && name(`${part}`));
      if (subScript && superScript)
        return [new MathSubSuperScript({ children, subScript, superScript })];
      if (subScript) return [new MathSubScript({ children, subScript })];
      return superScript ? [new MathSuperScript({ children, superScript })] : children;
    },
    number: (number) => [text(number)],
    unit: (unit) => name(` ${unit}`),
    vertex: (vertex) => name(labels[vertex]),
    arrow: (capacity) => [new MathLimitLower({ children: [text(' ⟶ ')], limit: [text(capacity)] })]
  };
}

/** About two thirds of a line. LibreOffice never breaks an equation, so a longer formula is made of several. */
const LONGEST = 62;

export function equationsOf(labels: readonly string[], formula: Formula): (Equation | TextRun)[] {
  const lengths: Script<number> = {
    sign: (sign) => sign.length + 1,
    letter: ({ index }) =>
      1 + (Array.isArray(index) ? 0.7 * (labels[index[0]] + labels[index[1]]).length : 1),
    number: ({ length }) => length,
    unit: ({ length }) => length,
    vertex: (vertex) => labels[vertex].length,
    arrow: ({ length }) => Math.max(4, 0.7 * length)
  };
  const lengthOf = (part: Formula): number => writtenIn(lengths, part).reduce((a, b) => a + b, 0);
  const parts = lengthOf(formula) > LONGEST ? chunksOf(formula) : [formula];
  const script = scriptFor(labels);
  return parts.flatMap((part, at) => {
    const children = writtenIn(script, part).flat();
    // LibreOffice refuses an equation that begins with a relation, unless that is text.
    if (at && typeof part[0] === 'string') children[0] = text(signText(part[0]));
    return [...(at ? [new TextRun('\u200b')] : []), new Equation({ children })];
  });
}
