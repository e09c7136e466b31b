// One line of arcs as people type them. Each form gives nothing for a line that is not in it.

import { isInteger, isNumber, isText, kindOf, quantityIn } from '../cell.js';
import type { ArcDirection } from './directions.js';
import { headIn, isKey, isName, unquoted, valuesIn, type TypedHead } from './typed-values.js';

export interface TypedArc extends TypedHead {
  tail: string;
  /** Nothing, if no mark gives it. */
  way?: ArcDirection;
  /** Whether its marks may as well be a table's dashes, or a title's words. */
  isWeak?: boolean;
}

type Form = (text: string) => TypedArc[] | undefined;

const ARROW = /(<[-–—=]+>|[↔⇄⟷⇔])|((?<![-–—=])[-–—=]+>|[→⟶⇒➔➜]|(?<=\S) > )|(<[-–—]+|[←⟵])/;
/** Marks that other things have too, the clearer ones first. “Two-way” is no arc. */
const DASHES = [
  / [-–—]{1,3} |--/,
  /\sto\s/,
  /(?<=[^\s,;|-])[-–—](?![\s,;|-]|$|ways?\b|directional)/i
];
/** What is longer is a row of a matrix, or many arcs. */
const LONGEST = 400;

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
const ON_THE_ARROW =
  /^(.{1,80}?)\s*(<?)[-–—]+\s?[([]?(\d[^-–—>()[\]]{0,20}?)[)\]]?\s?[-–—]+(>?)\s*([^\d\s].{0,80}|\d+)$/;

/** `G.add_edge(1, 2, weight=5)`, `c(1, 2) = 5`, or networkx's `A B {'weight': 9}`. */
const asCode: Form = (text) => {
  const isMarked = ARROW.test(text) || text.includes('--');
  const match =
    text.match(CALL) ?? text.match(INDEXED) ?? (isMarked ? null : text.match(WITH_ATTRIBUTES));
  if (!match) return undefined;
  const [tail, head, rest] = match.slice(1).map((part) => unquoted(part ?? ''));
  return [{ tail, head, values: valuesIn(rest) }];
};

/** `A -9-> B`. */
const onTheArrow: Form = (text) => {
  const [, tail, back, value, forth, head] = text.match(ON_THE_ARROW) ?? [];
  const isArc = tail && (back || forth || text.includes('--')) && isNumber(value);
  if (!isArc || !isName(tail) || !isName(head) || /\s\d/.test(head)) return undefined;
  const way = !back === !forth ? 'both' : forth ? 'forward' : 'backward';
  return [{ tail: unquoted(tail), head: unquoted(head), way, values: [[undefined, value]] }];
};

/** `B 9, C 4`, `B(9) C(4)` or `(B, 9), (C, 4)`. */
function neighbours(tail: string, rest: string, way?: ArcDirection): TypedArc[] | undefined {
  const items =
    rest.match(/\([^(),]+,[^(),]+\)/g)?.map((pair) => pair.slice(1, -1)) ??
    rest
      .replace(/^\s*[[{]|(?:[\]}]|(?<![\s,;]))[\s,;]*$/g, '')
      .split(/[,;](?!\d+(?:[\s,;)]|$))|(?<=\))\s+(?=\w)/);
  const heads = items.map((item) => (item.length > LONGEST ? undefined : headIn(item)));
  const isArc = (item?: TypedHead): item is TypedHead =>
    item?.values.length === 1 &&
    !item.values[0][0] &&
    !isText(item.values[0][1]) &&
    isInteger(item.head) === isInteger(tail) &&
    !isKey(item.head);
  return heads.every(isArc) ? heads.map((item) => ({ tail, way, ...item })) : undefined;
}

/** The name before a mark, without a leading “from” or “e1:”, and what follows the mark. */
function partedAt(text: string, { 0: mark, index = 0 }: RegExpMatchArray): [string, string] | [] {
  const left = text.slice(0, index).replace(/^from\s+(?=\S)|^[^\s:"']+:\s+(?=\S)|[\s,]+$/gi, '');
  const rest = text.slice(index + mark.length);
  return isName(left) && !ARROW.test(rest) ? [unquoted(left), rest] : [];
}

/** `A -> B 5`, or `A -> B(9), C(4)`. */
const withArrow: Form = (text) => {
  const arrow = text.slice(0, LONGEST).match(ARROW);
  const [tail, rest] = arrow ? partedAt(text, arrow) : [];
  if (!arrow || !tail || !rest) return undefined;
  const way = arrow[1] ? 'both' : arrow[2] ? 'forward' : 'backward';
  // `m <- matrix(c(` is R.
  if (way === 'backward' && /^\s*[\w.]+\(\s*(\D|$)/.test(rest)) return undefined;
  const several = neighbours(tail, rest, way);
  if (several && (several.length > 1 || /^\s*\(/.test(rest))) return several;
  const head = rest.length > LONGEST ? undefined : headIn(rest);
  return head && [{ tail, way, ...head }];
};

/** `A -- B 5`, `A-B: 5` or `A to B 5`. What follows must not look like the rest of a table's row. */
const withDash: Form = (text) => {
  const dash = DASHES.map((mark) => text.match(mark)).find(Boolean);
  const [tail, rest] = dash && !ARROW.test(text) ? partedAt(text, dash) : [];
  const arc = rest ? headIn(rest) : undefined;
  if (!dash || !tail || !arc) return undefined;
  const bare = arc.values.flatMap(([key, value]) => (key || quantityIn(value) ? [] : value));
  const [[key, first = ''] = []] = arc.values;
  const isThirdName = !key && isText(first) && !/^\d/.test(first);
  const isRow = isThirdName || bare.filter((value) => !isText(value)).length > 1;
  const isHyphenated =
    dash[0].length === 1 &&
    /[\s\-–—]/.test(tail + arc.head) &&
    (arc.isUnparted || !text.includes(':'));
  if (isRow || isHyphenated || kindOf(tail) !== kindOf(arc.head)) return undefined;
  return [{ tail, way: dash[0].includes('to') ? undefined : 'both', ...arc, isWeak: true }];
};

/** `A: B 9, C 4`. */
const withNeighbours: Form = (text) => {
  const [, tail, list] = text.match(/^([^:]{1,80}):\s*(\S.*)$/) ?? [];
  const arcs = list && isName(tail) ? neighbours(unquoted(tail), list) : undefined;
  return arcs?.map((arc) => ({ ...arc, isWeak: arcs.length === 1 }));
};

/** A linked list as programs print it: `vertex 0: HEAD->1(9) ->2(4) ->NULL`. */
const asLinkedList: Form = (text) => {
  const [, tail, list] =
    text.match(/^(?:vertex |node |\w+\[)?(?!head)(\w+)\]? ?(?::|(?=->))(.*)$/i) ?? [];
  if (!list || !/head ?->|: ?->|\d\) ?->|-> ?(null|nil)$/i.test(text)) return undefined;
  const items = list.split('->').filter((item) => !/^(|head|null|nil)$/i.test(item.trim()));
  return items.length ? neighbours(tail, items.join('; ')) : [];
};

/** The form of large generated files. The general forms take twenty times as long on it. */
const PLAIN = /^([a-z\d]{1,40}) -> ([a-z\d]{1,40})(:?) (\d{1,15}(?:\.\d{1,15})?)$/i;

const FORMS = [asLinkedList, asCode, onTheArrow, withArrow, withDash, withNeighbours];
/** Only a list of neighbours may be long. */
const LONG_FORMS = [asLinkedList, withArrow, withNeighbours];

/** Whether a line has something between two names, so that it is meant as an arc. */
export const isMarked = (text: string): boolean =>
  [ARROW, ...DASHES.slice(0, 2)].some((mark) => mark.test(text.slice(0, LONGEST)));

/** The names in a line such as `York-Market Weighton 7 t`, where a hyphen may join two names or be part of one. */
export function hyphenatedNamesIn(text: string): string | undefined {
  const [, names, value] = text.slice(0, LONGEST).match(/^([^\d,;\t|]*[^\s\d,;|])\s+(\d.*)$/) ?? [];
  const isValued = names && (isNumber(value) || quantityIn(value));
  return isValued && /\p{L}[-–—]\p{L}/u.test(names) ? names : undefined;
}

/** The arcs that a line holds, if it is in one of the forms. */
export function arcsTypedIn(line: string): TypedArc[] | undefined {
  const [, tail, head, colon, value] = line.match(PLAIN) ?? [];
  if (value)
    return [{ tail, head, way: 'forward', values: [[undefined, value]], isUnparted: !colon }];
  const text = line.replace(/^(?:[-*•]|\d+[.)])\s+(?=\S.{0,100}[-–—→↔>])/, '');
  const isArc = (piece: string): boolean => isMarked(piece) || DASHES[2].test(piece);
  const pieces = [/;/, /,\s/]
    .map((mark) => text.split(mark).filter((piece) => piece.trim()))
    .find((all) => all.length > 1 && all.every(isArc)) ?? [text];
  const arcs: TypedArc[] = [];
  for (const piece of pieces) {
    const statement = piece.trim().replace(/[;,]$/, '').trimEnd();
    const found = (piece.length > LONGEST ? LONG_FORMS : FORMS).reduce<TypedArc[] | undefined>(
      (arcs, form) => arcs ?? form(statement),
      undefined
    );
    if (!found) return undefined;
    for (const arc of found) arcs.push(arc);
  }
  return arcs;
}
