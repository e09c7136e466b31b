import type { Point } from '$lib/network/placement';

/** Upper bounds on the widths of Source Sans Bold, in ems. Text is laid out with no page to measure it on. */
const WIDTHS: [RegExp, number][] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ \u00a0]/, 0.21],
  [/[',.:;ijl|]/, 0.29],
  [/[!()\-/I[\]f{}rt]/, 0.37],
  [/[scz]/, 0.47],
  [/[\daegkvxyEFJLYZ]/, 0.535],
  [/[mwMW%@≈]/, 0.9],
  [/[гсэзт«»]/, 0.495],
  [/[хьеёуавякчоГЕЁУЗТ]/, 0.557],
  [/[блрпнийдцХАСЭРБЬВ]/, 0.606],
  [/[ъмКЯЧЛПЦДНЙИО]/, 0.685],
  [/[ыжюфМФЪ]/, 0.78],
  [/[шщЫЖ]/, 0.876],
  [/[ШЩЮ]/, 0.95],
  [/[A-Z&]/, 0.68],
  [/[ -~]/, 0.585],
  [/(?=\p{Ll})[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u, 0.6],
  [/[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u, 0.72],
  [/\p{Extended_Pictographic}/u, 1.35]
];
const known = new Map<string, number>();

export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) {
    if (!known.has(letter))
      known.set(letter, WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 1.02);
    ems += known.get(letter)!;
  }
  return ems * size;
}

/** From one baseline to the next, in ems. */
export const LEADING = 1.1;

export const halfSizeOf = (lines: readonly string[], size: number): Point => [
  Math.max(...lines.map((line) => textWidth(line, size))) / 2 + 1,
  (size * (1.28 + LEADING * (lines.length - 1))) / 2
];

/** Breaks a paragraph after spaces into lines that fill a width. */
export function fill(text: string, size: number, width: number): string[] {
  const lines = [''];
  for (const word of text.match(/[^ ]{1,30} */gu) ?? []) {
    if (textWidth(lines[lines.length - 1] + word.trimEnd(), size) > width) lines.push('');
    lines[lines.length - 1] += word;
  }
  return lines;
}

/** Breaks a name after spaces and hyphens into even lines of about `letters` at most. */
export function wrap(text: string, letters: number): string[] {
  const words = text.match(
    new RegExp(`[^ _-]{1,${Math.ceil(2 * letters)}}[ _-]*|[ _-]+`, 'gu')
  ) ?? [text];
  const aim = text.length / Math.ceil(text.length / letters);
  const lines = [''];
  for (const word of words) {
    const { length } = lines[lines.length - 1];
    if (length && length + word.trimEnd().length / 2 > aim) lines.push('');
    lines[lines.length - 1] += word;
  }
  return lines;
}
