import { InputError } from '../../network/input-error.js';
import type { Network } from '../../network/network.js';
import { chosenGraph, doubt, linesOutside, noteIgnored, type Context } from '../context.js';
import { runsBothWaysInCode } from '../edge-lists/typed-arcs.js';
import { readError, readNote } from '../messages.js';
import { holdsNestedList } from '../text/literal.js';
import { valueAt } from './parse.js';
import { structuresIn } from './shapes.js';
import type { Structure } from './values.js';

/** A dictionary's first key, or lists three deep. Anything flatter is a table. */
const NESTED =
  /\{\s*(#.*\n\s*)*("[^"\n]*"|'[^'\n]*'|[\w.-]+|\([^()]*\))\s*(:|=>)|[[{]\s*(#.*\n\s*)*([[{]\s*[\]}],\s*(#.*\n\s*)*){0,50}[[{]\s*\w*[[({]/;
/** Where a literal begins: at the start of a line, after an assignment, or as an argument. */
const START = /(?:^[ \t]*|(?:([\w.]+)[ \t]*)?=[ \t]*|\((?:\w+, ?)?)(?=[[{])/gm;
const MOST_LITERALS = 50;

const HINTS = /^(size|thickness|opacity|curvature|colou?r|fontsize)$/i;

/** Reads JSON, or the dictionaries and lists of a program, if the text holds a graph in one. */
export function readStructure(source: string, context: Context): Network | undefined {
  if (!NESTED.test(source.slice(0, 20_000))) return undefined;
  // JSON Lines is a list with one record on each line.
  const isLines = /^\s*\{.*\}\n\{/.test(source.slice(0, 2000));
  const text = isLines ? `[${source.replaceAll('}\n{', '},\n{')}]` : source;
  const found: (Structure & { start: number; end: number })[] = [];
  const isData = /^\s*[[{]\s*[[{"']/.test(text.slice(0, 200));
  let broken: unknown;
  START.lastIndex = 0;
  for (let tries = 0, match; tries < MOST_LITERALS && (match = START.exec(text)); tries++) {
    const start = START.lastIndex;
    let parsed;
    try {
      parsed = valueAt(text, start);
    } catch (error) {
      // What follows a broken literal may be its own insides, which must not pass for the whole.
      broken = NESTED.test(text.slice(start, start + 200)) ? error : undefined;
      if (broken) break;
      START.lastIndex = start + 1;
      continue;
    }
    const [name, { value, end }] = [match[1], parsed];
    if (!/^(pos|coord|layout)/i.test(name ?? ''))
      for (const each of structuresIn(value, context.options))
        found.push({ ...each, name: [name, each.name].filter(Boolean).join('.'), start, end });
    START.lastIndex = parsed.end;
  }
  if (broken) throw broken;

  const rated = found.filter(({ graph }) => graph.hasAttributes);
  const mayBeTable = holdsNestedList(text) && !/\[\s*\{\s*"\w+"\s*:/.test(text.slice(0, 5000));
  if (!rated.length && mayBeTable && !found.some(({ format }) => format !== 'adjacency'))
    return undefined;
  if (!found.length && !isData) return undefined;
  if (!found.length) throw new InputError(readError.dataNoNetwork());

  const { format, graph, notes, alias, start, end } = chosenGraph(
    rated.length ? rated : [found[0]],
    context
  );
  graph.isUndirected = runsBothWaysInCode(text) ?? graph.isUndirected;
  const network = graph.toNetwork({ format, hints: HINTS }, context, alias);
  for (const note of notes) {
    if (!readNote.outerKeys.is(note)) context.found.notes.push(note);
    else doubt(context, { about: 'reversed', other: { reversed: true }, note });
  }
  noteIgnored(linesOutside(text, start, end), context);
  return network;
}
