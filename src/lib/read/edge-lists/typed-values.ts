// The part of a typed arc that follows its arrow: a name, and then values with or without keys.

import { isNumber, isText, quantityIn } from '../cell.js';
import { isClearUnit } from '../units.js';
import { namesMeasure } from './column-names.js';

/** A value has a key if the line names it. */
export type TypedValue = [key: string | undefined, value: string];

export interface TypedHead {
  head: string;
  values: TypedValue[];
  /** Whether no colon parts the name from the values, so that the first may be part of the name. */
  isUnparted?: boolean;
}

const TOKEN = /[Nn]o limit\b|"[^"]*"|(?<![\p{L}\d])'[^']*'|[:=]|(?:\d,(?=\d)|[^\s,;:=|()[\]{}])+/gu;
const QUOTED = /^("[^"]*"|'[^']*')/;
/** A bracket ends a name only if it holds a number, since “Ford (old)” is a name. */
const END_OF_NAME = /[,;:=\t|[{]|\((?=[^()]*\d[^()]*\)\W*$)|\s[-–—]\s|$/;
const FILLER = /^(with|of|has|is)$/;
/** In “Mill up to 20 t”, the words before the first number are no part of the name, unless it is quoted or ends at a colon. */
const AT_MOST =
  /^((?!["'])\S+(?:\s[^\s\d]+){0,8}?)\s(?:up to|at most|max\.?|до|не бол(?:ее|ьше)|макс\.?)(?=\s\d(?![^:]*:\s*\d))/;

export const unquoted = (text: string): string => text.trim().replace(/^(["'])([^]*)\1$/, '$2');

/** Whether a word names a value, as “limit” and “km” do. A lone “w” is more likely a vertex. */
export const isKey = (word: string): boolean => word.length > 1 && namesMeasure(word);
const isSign = (token = ''): boolean => token === ':' || token === '=';

export const isName = (text: string): boolean =>
  QUOTED.test(text) ||
  (/^[^,;\t|[\]{}]*$/.test(text) &&
    /\p{L}|^\S*[^\s\p{P}]\S*$/u.test(text) &&
    !/\S\s+\S+\s+\d+(\s|$)/.test(text));

export function valuesIn(text: string): TypedValue[] {
  // After a comma that ends the name, the others are separators too.
  const tokens = (/^\s*,/.test(text) ? text.replaceAll(',', ' ') : text).match(TOKEN) ?? [];
  const values: TypedValue[] = [];
  let key: string | undefined;
  tokens.forEach((token, i) => {
    const [before, next, last] = [tokens[i - 1], tokens[i + 1], values.at(-1)];
    const followsNumber = last && before === last[1] && isNumber(before) && !quantityIn(before);
    if (isSign(token) || FILLER.test(token)) return;
    if (isSign(next) && !isNumber(token)) key = unquoted(token);
    else if (followsNumber && isClearUnit(token)) last[1] += ` ${token}`;
    else if (!key && next && isText(token) && isKey(token) && !isText(next)) key = token;
    else {
      values.push([key, unquoted(token)]);
      key = undefined;
    }
  });
  return values;
}

export function headIn(rest: string): TypedHead | undefined {
  const text = rest.replace(/^[\s,]+/, '').replace(AT_MOST, '$1');
  const quoted = text.match(QUOTED)?.[0];
  if (quoted) return { head: unquoted(quoted), values: valuesIn(text.slice(quoted.length)) };

  const end = text.search(END_OF_NAME);
  const words = text.slice(0, end).trim().split(/\s+/);
  const after = text.slice(end).replace(/^\s[-–—]\s/, ': ');
  const firstValue = words.findIndex((word, i) => i > 0 && (!isText(word) || /^\d/.test(word)));
  // “Gate 4: 9” has its number in the name. “B 7,5” and “B 40 t (12 km)” do not.
  const isUnparted = firstValue > 0 && !/^[:=\t|[{].*\d/.test(after);
  let length = isUnparted ? firstValue : words.length;
  const hasValues = isUnparted || after !== '';
  while (hasValues && length > 1 && (isKey(words[length - 1]) || FILLER.test(words[length - 1])))
    length--;
  const head = words.slice(0, length).join(' ');
  const values = valuesIn(words.slice(length).join(' ') + after);
  return isName(head) ? { head, values, isUnparted } : undefined;
}
