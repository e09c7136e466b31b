import { firstOf } from '../../network/first-of.js';
import { InputError } from '../../network/input-error.js';
import { once } from '../../network/memo.js';
import type { Network } from '../../network/network.js';
import { isInteger, isNumber, isText, kindOf } from '../cell.js';
import type { Context } from '../context.js';
import { AttributedGraph, unnamed, type Attributes } from '../graph-files/attributed-graph.js';
import { readError } from '../messages.js';
import { asksRoute, readBeside } from '../queries.js';
import { writtenLines, type Line } from '../text/lines.js';
import { arcsTypedIn, hyphenatedNamesIn, isMarked, type TypedArc } from './typed-line.js';
import { isKey, type TypedValue } from './typed-values.js';

const REMARK = 'words after the number';
const BOTH_WAYS =
  /\b(both (ways|directions)|two.?way|bidirectional)\b|в обе стороны|дву(х)?сторонн/i;
const isNoArc = ({ text }: Line): boolean => /^(#|\/\/|%)/.test(text) || asksRoute(text);
const withoutRemark = ({ text }: Line): string => text.replace(/\s(#|\/\/)\s.*/, '');

/** networkx's plain `Graph` is undirected, and its `DiGraph` is not. */
export const runsBothWaysInCode = (text: string): boolean | undefined =>
  /\b(nx|networkx)\.(Multi)?Graph\(/.test(text) || (/DiGraph\(/.test(text) ? false : undefined);

/** Under `Link,Length,Capacity`, the row `A->B,10,5` is a table's. */
function isHeadedTable([top]: Line[]): boolean {
  const headings = top?.text.slice(0, 400).split(/[,;\t]/) ?? [];
  return (
    headings.length > 2 && !/\d/.test(`${headings}`) && !isMarked(headings[0]) && isKey(headings[1])
  );
}

/** Whether typed arcs explain the first lines better than a table would. */
function areTyped(text: string): boolean {
  const lines = firstOf(writtenLines(text), 60).items.filter((line) => !isNoArc(line));
  if (isHeadedTable(lines)) return false;
  const read = lines.map((line) => arcsTypedIn(withoutRemark(line)));
  const arcs = read.flatMap((found) => found ?? []);
  const others = lines.filter(({ text }, i) => !read[i] && /\d/.test(text));
  const unclear = others.flatMap(({ text }) => hyphenatedNamesIn(text) ?? []);
  const typed = read.filter(Boolean).length;
  if (!arcs.every(({ isWeak }) => isWeak))
    return (
      typed >= others.length + Number(typed < 2 && others.length > 0 && !arcs[0].values.length)
    );
  // Dashes between numbers may be a matrix's missing arcs, so they must explain every line after a title.
  const isNumbered = arcs.every(({ tail }) => isNumber(tail));
  const isSpoilt =
    isNumbered && others.some(({ text }) => !/\p{L}/u.test(text) && text.split(/\s+/).length > 2);
  const valued = read.filter((found) => found?.some(({ values }) => /\d/.test(`${values}`))).length;
  // A table's row has two names, so one word with hyphens before a number is meant as an arc.
  const meant = valued + unclear.filter((names) => !/\s/.test(names)).length;
  return (
    !isSpoilt &&
    (meant > others.length - unclear.length ||
      (typed > 1 && !others.length && read.every((found, i) => found || i < 1)))
  );
}

/** A line that is not understood is a fault if it looks like an arc, and otherwise a title or a remark. */
function isMeantAsArc(text: string, isAmongArcs: boolean): boolean {
  const endsInNumber = /^[^\s(]+\s.*\s\d[\d.,]*$/.test(text.slice(0, 400));
  return /\d/.test(text) && (isAmongArcs ? isMarked(text) || endsInNumber : /->|→/.test(text));
}

/** What is no arc goes to `ignored`. */
function* typedArcsIn(text: string, ignored: string[]): Generator<[TypedArc, Line]> {
  let isAmongArcs = false;
  for (const line of writtenLines(text)) {
    const own = isNoArc(line) ? '' : withoutRemark(line);
    const found = own && arcsTypedIn(own);
    const names = found || isMarked(own) ? undefined : hyphenatedNamesIn(own);
    // A title may have a hyphen too, but seldom a capital after it.
    if (names && (isAmongArcs || /[-–—]\p{Lu}/u.test(names)))
      throw new InputError(readError.unclearHyphen(line));
    if (!found && isMeantAsArc(own, isAmongArcs)) throw new InputError(readError.notOneArc(line));
    for (const arc of found || []) yield [arc, line];
    isAmongArcs ||= !!found && found.length > 0;
    if (!found || own !== line.text) ignored.push(line.text.slice(found ? own.length : 0));
  }
}

/** Reads arcs written with arrows, dashes or attributes, if that is what the text is. */
export function readTypedArcs(text: string, context: Context): Network | undefined {
  if (!areTyped(text)) return undefined;
  const graph = new AttributedGraph();
  const ignored: string[] = [];
  // A list that needs all its tails' names before its first arc is read twice.
  const namesOf = once(() => {
    const tails = new Set<string>();
    for (const [{ tail }] of typedArcsIn(text, [])) tails.add(tail);
    return { tails, stems: new Set([...tails].map((tail) => tail.match(/^(.+) \d+$/)?.[1])) };
  });
  const inCode = runsBothWaysInCode(text);
  let usual: number | undefined;
  for (const [arc, line] of typedArcsIn(text, ignored)) {
    const { tail, way, values } = arc;
    // Where arcs leave “Gate 4”, “A -> Gate 5 9” ends at Gate 5.
    const isNumbered =
      arc.isUnparted &&
      isInteger(values[0]?.[1]) &&
      namesOf(graph).stems.has(arc.head) &&
      !namesOf(graph).tails.has(arc.head);
    let head = isNumbered ? `${arc.head} ${values.shift()![1]}` : arc.head;
    // In “A - Brook no limit” the words after a known name are not part of it.
    const [, name, words] =
      (!values.length && head.match(/^(.+?) \(?(\p{Ll}[\p{Ll} ]*)\)?$/u)) || [];
    if (
      words &&
      !(graph.has(head) || namesOf(graph).tails.has(head)) &&
      (graph.has(name) || namesOf(graph).tails.has(name) || kindOf(words) !== 'text')
    )
      [head, values[0]] = [name, [undefined, words]];
    const numbers = values.filter(([key, value]) => !key && !isText(value)).length;
    if (numbers && numbers !== (usual ??= numbers))
      throw new InputError(readError.numberCount(line));
    const attributes = attributesOf(values);
    graph.join({
      tail: way === 'backward' ? head : tail,
      head: way === 'backward' ? tail : head,
      twoWay:
        inCode ||
        way === 'both' ||
        BOTH_WAYS.test(attributes.get(REMARK) ?? '') ||
        (way ? false : inCode),
      attributes,
      line: line.line
    });
  }
  const network = graph.toNetwork({ format: 'typed', hasArrows: true }, context);
  readBeside(ignored, network, context);
  return network;
}

function attributesOf(values: TypedValue[]): Attributes {
  const attributes: Attributes = new Map();
  let count = 0;
  for (const [key, value] of values) {
    const isRemark = !key && count > 0 && isText(value);
    const name = key ?? (isRemark ? REMARK : unnamed(count++));
    attributes.set(name, isRemark ? `${attributes.get(name) ?? ''} ${value}` : value);
  }
  return attributes;
}
