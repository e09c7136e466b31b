// One line of arcs as people type them: `A -> B 5`, `A-B: 5`, `A: B 9, C 4`, `c(1, 2) = 5`, `A B {'weight': 9}`.

import { isInteger, isNumber, isText, kindOf, quantityIn } from '../cell.js';
import { isDoubtful, knownUnit } from '../units.js';
import { capacityRank, namesOtherMeasure, type Way } from './column-names.js';

export interface TypedArc {
  tail: string;
  head: string;
  way: Way;
  /** A value has a key if the line names it. */
  values: [key: string | undefined, value: string][];
  /** Whether its marks may as well be a table's dashes, or a title's words. */
  isWeak?: boolean;
  /** Whether only a space parts the head from the values, so that the first may be part of its name. */
  isUnparted?: boolean;
}

const ARROW = /(<[-–—=]+>|[↔⇄⟷⇔])|([-–—=]+>|[→⟶⇒➔➜]|(?<=\S) > )|(<[-–—]+|[←⟵])/;
const DASH = /\s(?:[-–—]{1,3})\s|(?<=[^\s,;|-])(?:--|[-–—])(?=[^\s,;|-])/;
const TOKEN = /"[^"]*"|(?<![\p{L}\d])'[^']*'|[:=]|(?:\d,(?=\d)|[^\s,;:=|()[\]{}])+/gu;
const QUOTED_NAME = /^("[^"]*"|'[^']*')/;

const unquoted = (text: string): string => text.trim().replace(/^(["'])([^]*)\1$/, '$2');
const isKey = (word: string): boolean => !!capacityRank(word) || namesOtherMeasure(word);

function valuesIn(text: string): TypedArc['values'] {
  // After a comma that ends the name, the others are separators too.
  const tokens = (/^\s*,/.test(text) ? text.replaceAll(',', ' ') : text).match(TOKEN) ?? [];
  const values: TypedArc['values'] = [];
  let key: string | undefined;
  tokens.forEach((token, i) => {
    const [next = '', last] = [tokens[i + 1], values.at(-1)];
    if (/^[:=]$/.test(token)) return;
    const isUnit =
      last &&
      tokens[i - 1] === last[1] &&
      isNumber(last[1]) &&
      !quantityIn(last[1]) &&
      !!knownUnit(token);
    if (/^[:=]$/.test(next) && !isNumber(token)) key = unquoted(token);
    else if (isUnit && !isDoubtful(token)) last[1] += ` ${token}`;
    else if (!key && isText(token) && isKey(token) && isNumber(next)) key = token;
    else {
      values.push([key, unquoted(token)]);
      key = undefined;
    }
  });
  return values;
}

const isName = (text: string): boolean =>
  QUOTED_NAME.test(text) ||
  (/^[^,;\t|[\]{}]*$/.test(text) && /[^\s\p{P}]/u.test(text) && !/\S\s+\S+\s+\d+(\s|$)/.test(text));

/** Parts what follows an arrow into the head's name and its values. */
function headAndValues(rest: string): Pick<TypedArc, 'head' | 'values' | 'isUnparted'> | undefined {
  const text = rest.replace(/^[\s,]+/, '');
  const parted =
    text.match(QUOTED_NAME)?.[0].length ??
    text.search(/[,;:=\t|[{]|\((?=[^()]*\d[^()]*\)\W*$)|\s[-–—]\s|$/);
  const words = text.slice(0, parted).trim().split(/\s+/);
  const isQuoted = QUOTED_NAME.test(text);
  const values = valuesIn(text.slice(parted).replace(/^\s[-–—]\s/, ''));
  const firstValue = words.findIndex(
    (word, i) => i > 0 && (kindOf(word) !== 'text' || /^\d/.test(word))
  );
  // “Gate 4: 9” has its number in the name; “B 7,5” and “B 9 (old)” do not.
  const endsName =
    isQuoted ||
    firstValue < 0 ||
    (!/^,\d/.test(text.slice(parted)) && values.some(([, value]) => !isText(value)));
  let length = endsName ? words.length : firstValue;
  while (
    length > 1 &&
    !isQuoted &&
    (isKey(words[length - 1]) || /^(with|of|has|is)$/.test(words[length - 1])) &&
    /\d/.test(text)
  )
    length--;
  const head = words.slice(0, length).join(' ');
  if (!isName(head)) return undefined;
  if (length === words.length) return { head: unquoted(head), values };
  const after = `${words
    .slice(length)
    .filter((word) => !/^(with|of|has|is)$/.test(word))
    .join(' ')}${text.slice(parted)}`;
  return { head, values: valuesIn(after), isUnparted: !endsName };
}

/** `B 9, C 4`, `B(9) C(4)` or `(B, 9), (C, 4)`. */
function neighbours(tail: string, rest: string, way: Way): TypedArc[] | undefined {
  const pairs = rest.match(/\([^(),]+,[^(),]+\)/g);
  const items =
    pairs?.map((pair) => pair.slice(1, -1)) ??
    rest.replace(/^\s*[[{]|[\]}]?[\s,;]*$/g, '').split(/[,;](?!\d+(?:[\s,;)]|$))|(?<=\))\s+(?=\w)/);
  const heads = items.map(headAndValues);
  const isArc = (item: (typeof heads)[0]): boolean =>
    !!item &&
    item.values.length === 1 &&
    !item.values[0][0] &&
    !isText(item.values[0][1]) &&
    isInteger(item.head) === isInteger(tail);
  return heads.every(isArc) ? heads.map((item) => ({ tail, way, ...item! })) : undefined;
}

function withMark(text: string): TypedArc[] | undefined {
  const inline = text.match(
    /^(.{1,80}?)\s*(<?)[-–—]+\s?[([]?(\d[^-–—>()[\]]{0,20}?)[)\]]?\s?[-–—]+(>?)\s*([^\d\s].{0,80}|\d+)$/
  );
  if (
    inline &&
    (inline[2] || inline[4] || /--/.test(text)) &&
    isName(inline[1]) &&
    isName(inline[5]) &&
    isNumber(inline[3]) &&
    !/\s\d/.test(inline[5])
  )
    return [
      {
        tail: unquoted(inline[1]),
        head: unquoted(inline[5]),
        way: !inline[2] === !inline[4] ? 'both' : inline[4] ? 'forward' : 'backward',
        values: [[undefined, inline[3]]]
      }
    ];

  const arrow = text.match(ARROW);
  const mark = arrow ?? text.match(/\s[-–—]{1,3}\s|--/) ?? text.match(/\sto\s/) ?? text.match(DASH);
  if (!mark) return undefined;
  const way = arrow
    ? arrow[1]
      ? 'both'
      : arrow[2]
        ? 'forward'
        : 'backward'
    : /to/.test(mark[0])
      ? 'forward'
      : 'both';
  const left = text
    .slice(0, mark.index)
    .replace(/^from\s+(?=\S)|^[^\s:"']+:\s+(?=\S)|[\s,]+$/gi, '');
  const rest = text.slice(mark.index! + mark[0].length);
  // `m <- matrix(c(` is R.
  if (
    !isName(left) ||
    ARROW.test(rest) ||
    (way === 'backward' && /^\s*[\w.]+\(\s*(\D|$)/.test(rest))
  )
    return undefined;
  const tail = unquoted(left);
  const several =
    /[,;)]\s*\S/.test(rest) && !/[:=]/.test(rest.split(/[,;]/)[1] ?? '')
      ? neighbours(tail, rest, way)
      : undefined;
  if (arrow && several && (several.length > 1 || /^\s*\(/.test(rest))) return several;
  const arc = headAndValues(rest);
  if (!arc || arrow) return arc && [{ tail, way, ...arc }];

  const isHyphen = /^[-–—]$/.test(mark[0]);
  const bare = arc.values.filter(([key]) => !key);
  const isPlain = bare.length < 2 && !bare.some(([, value]) => isText(value) && !/^\d/.test(value));
  const isOneWord =
    !isHyphen ||
    !/[\s\-–—]/.test(tail + arc.head) ||
    (!arc.isUnparted && bare.length > 0 && /:/.test(rest));
  return isPlain && isOneWord && isNumber(tail) === isNumber(arc.head)
    ? [{ tail, way, ...arc, isWeak: true }]
    : undefined;
}

const ID = String.raw`\s*("[^"]*"|'[^']*'|[^\s,()[\]{}"'=:]+)\s*`;
const CALL = new RegExp(
  String.raw`^(?:[\w.]+(?:\.|->))?add_?(?:edge|arc|link|road)\((?:[a-z]\w*,(?=\s*\d+,\s*\d+,))?${ID},${ID}(,.*)?\)$`,
  'i'
);
const INDEXED = new RegExp(
  String.raw`^[\w.]*[([]${ID}(?:,|\]\[)${ID}[)\]]\s*(?:[:=]|\s)\s*([^=([{]+)$`
);
const WITH_ATTRIBUTES = new RegExp(
  String.raw`^${ID}[\s,;]${ID}[\s,;]("?\{.*\}"?|[\p{L}_]+=.*)$`,
  'u'
);

function statementIn(text: string): TypedArc[] | undefined {
  const [, tail, head, rest = ''] =
    text.match(CALL) ??
    text.match(INDEXED) ??
    (ARROW.test(text) || /--/.test(text) ? null : text.match(WITH_ATTRIBUTES)) ??
    [];
  if (tail)
    return [
      {
        tail: unquoted(tail),
        head: unquoted(head),
        way: 'forward',
        values: valuesIn(rest.replace(/^"(.*)"$/, '$1'))
      }
    ];
  const marked = withMark(text);
  if (marked) return marked;
  const [, start, list] = text.match(/^([^:]{1,80}):\s*(\S.*)$/) ?? [];
  const arcs = list && isName(start) ? neighbours(unquoted(start), list, 'forward') : undefined;
  return arcs?.map((arc) => ({ ...arc, isWeak: arcs.length === 1 }));
}

/** Longer lines are rows of a matrix, or many arcs in a row. */
const LONGEST = 400;

export const hasArrow = (text: string): boolean => ARROW.test(text.slice(0, LONGEST));

/** The arcs that a line holds, if it is one of these forms. */
export function arcsTypedIn(line: string): TypedArc[] | undefined {
  const text = line.replace(/^(?:[-*•]|\d+[.)])\s+(?=\S+.*[-–—→↔>])/, '');
  const isMarked = (piece: string): boolean =>
    hasArrow(piece) || DASH.test(piece.slice(0, LONGEST));
  const pieces = [/;/, /,\s/]
    .map((mark) => text.split(mark).filter((piece) => piece.trim()))
    .find((all) => all.length > 1 && all.every(isMarked)) ?? [text];
  const arcs: TypedArc[] = [];
  for (const piece of pieces) {
    const found = piece.length <= LONGEST && statementIn(piece.trim().replace(/\s*[;,]$/, ''));
    if (!found) return undefined;
    arcs.push(...found);
  }
  return arcs;
}
