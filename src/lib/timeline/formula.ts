// A formula as data. The screen, Markdown, LaTeX and Word each set it in their own way.
import type { Arc } from '$lib/network/network';

/** `■` ends a branch, and `?` stands for what is still to be found. */
// prettier-ignore
export type Sign =
  | '=' | '≈' | '−' | '⇒' | '∪' | ',' | ';' | '{' | '}' | '⟨' | '⟩' | 'min' | 'max' | '?' | '…' | '■';

export interface Letter {
  kind: 'letter';
  letter: string;
  /** An iteration, or two vertices. */
  index?: number | Arc;
  mark?: '*' | '′';
}

export type Token =
  | Sign
  | Letter
  /** With `arc`, it is that arc's capacity. */
  | { kind: 'number'; text: string; arc?: Arc }
  | { kind: 'unit'; text: string }
  /** In a branch, `stem` is the branch as far as this vertex. */
  | { kind: 'vertex'; vertex: number; stem?: number[] }
  /** An arc of a branch, with its capacity beneath. */
  | { kind: 'arrow'; text: string; arc: Arc };

export type Formula = readonly Token[];

export const letter = (letter: string, index?: Letter['index'], mark?: Letter['mark']): Letter => ({
  kind: 'letter',
  letter,
  index,
  mark
});

export const joined = (items: readonly Formula[], sign: Sign): Token[] =>
  items.flatMap((item, at) => (at ? [sign, ...item] : item));

const SPACED: Partial<Record<Sign, string>> = { ',': ', ', ';': '; ', '■': ' ■ ' };

/** A sign with the spaces round it. */
export const signText = (sign: Sign): string =>
  SPACED[sign] ?? ('=≈−⇒∪'.includes(sign) ? ` ${sign} ` : sign);

/** What stands between the two vertices of an index: c₂₄, but c₂,₁₀, and an arrow between names. */
export function indexJoint(labels: readonly string[]): '' | ',' | '→' {
  if (labels.every((label) => /^[\dA-ZА-Я]$/.test(label))) return '';
  return labels.every((label) => /^\d+$/.test(label)) ? ',' : '→';
}

/** The stretches of a formula within which a line should not break. None ends with a relation. */
export function chunksOf(formula: Formula): Token[][] {
  const chunks: Token[][] = [];
  formula.forEach((token, at) => {
    const before = formula[at - 1];
    const opens =
      typeof token === 'string'
        ? token === '■' ||
          ('=≈⇒∪'.includes(token) &&
            !['■', '⇒'].includes(formula[at - 2] as Sign) &&
            chunks.at(-1)!.length > 1)
        : token.kind === 'arrow';
    if (!at || opens || before === ',' || before === ';') chunks.push([]);
    chunks.at(-1)!.push(token);
  });
  return chunks;
}

/** How one form of output writes each kind of token. */
export interface Script<Part> {
  sign: (sign: Sign) => Part;
  letter: (letter: Letter) => Part;
  number: (text: string) => Part;
  unit: (text: string) => Part;
  vertex: (vertex: number) => Part;
  arrow: (capacity: string) => Part;
}

export const writtenIn = <Part>(script: Script<Part>, formula: Formula): Part[] =>
  formula.map((token) => {
    if (typeof token === 'string') return script.sign(token);
    if (token.kind === 'letter') return script.letter(token);
    return token.kind === 'vertex' ? script.vertex(token.vertex) : script[token.kind](token.text);
  });
