import type { Message } from '../messages/message.js';
import { InputError, type Choice } from '../network/input-error.js';
import type { ListAsRead } from './edge-lists/arc-list.js';
import { readChoice, readError, readNote, readSummary, type Sample } from './messages.js';
import { filled } from './table.js';

/** The options that take one of a few words. */
export const OPTION_VALUES = {
  format: [
    'matrix',
    'triangle',
    'edges',
    'contest',
    'graphml',
    'dot',
    'gml',
    'dimacs',
    'mtx',
    'pajek',
    'xlsx'
  ],
  labels: ['both', 'top', 'left', 'none'],
  decimal: ['point', 'comma'],
  diagonal: ['written', 'omitted'],
  unmarked: ['two-way', ''],
  infinity: ['none']
} as const;
type OneOf<Name extends keyof typeof OPTION_VALUES> = (typeof OPTION_VALUES)[Name][number];

/**
 * Each option settles something that the reader would otherwise work out or ask about. One that is false
 * or empty changes nothing, but says that the user has considered it.
 */
export interface ReadOptions {
  format?: OneOf<'format'>;
  /** The column (by name, or number from 1) or attribute that holds the capacities. */
  capacity?: string;
  /** A column that counts lanes. The capacities are for one lane, and are multiplied by it. */
  lanes?: string;
  /** The columns of an edge list that hold each arc's two ends. */
  source?: string;
  target?: string;
  /** Every arc runs both ways. */
  undirected?: boolean;
  /** Every arc runs one way, as it is written. */
  directed?: boolean;
  /** `two-way`: the arcs of a list that do not say their direction run both ways. */
  unmarked?: OneOf<'unmarked'>;
  /** Every arc is turned round. */
  reversed?: boolean;
  /** The network's unit. Numbers that have no other are in it, and the rest are converted. `none` drops it. */
  unit?: string;
  /** The capacity of the arcs that have none. */
  missing?: string;
  /** A number that stands for no arc, such as 999. */
  absent?: string;
  /** `none` reads an infinite entry as no arc. */
  infinity?: 'none';
  /** Where a matrix has its labels. */
  labels?: OneOf<'labels'>;
  /** Whether a triangle has its diagonal. */
  diagonal?: OneOf<'diagonal'>;
  decimal?: OneOf<'decimal'>;
  /** Any name that `TextDecoder` knows. */
  encoding?: string;
  /** The sheet of a workbook, by name. */
  sheet?: string;
  /** One of a file's graphs, by name or by number from 1. */
  graph?: string;
}

/** A note on an assumption that may be wrong, with any other ways to read the input. */
export interface Caution {
  note: Message;
  alternatives: Choice<ReadOptions>[];
}

/** Something that the input does not state. It is raised only where it would change an answer. */
export interface Doubt {
  about: 'oneWay' | 'unmarked' | 'twoWay' | 'reversed' | 'capacity' | 'lanes' | 'absent';
  /** The options that give the other plausible reading, and those that confirm the present one. */
  other: ReadOptions;
  present: ReadOptions;
  /** The note that tells it to a caller who has no question to solve. */
  note?: Message;
}

export type ColumnRole =
  'source' | 'target' | 'capacity' | 'unit' | 'direction' | 'lanes' | 'ignored';

export interface PreviewColumn {
  name: string;
  role: ColumnRole;
  /** What an option calls it. Without one, the format fixes its role. */
  key?: string;
}

/** The first rows as they were understood. */
export interface Preview {
  /** `graph` is a list whose two ends the format fixes. */
  shape: 'matrix' | 'list' | 'graph';
  columns: PreviewColumn[];
  rows: string[][];
  direction?: 'one-way' | 'two-way' | 'mixed';
  /** Whether the input gives units of its own, so that a chosen one converts them. */
  hasUnits?: boolean;
}

export const PREVIEW_ROWS = 4;

/** What the reader finds besides the network. After a fault, it holds what was found so far. */
export interface Findings {
  notes: Message[];
  /** Those of the notes that may bear on the answer, and so are shown first. */
  cautions: Caution[];
  doubts: Doubt[];
  preview?: Preview;
  /** The labels of the start and the target that the input asks about. */
  ends?: [from: string, to: string];
  /** Whether the format has a way to say which vertices are zones. */
  statesZones?: boolean;
  /** Whether the input declares another number of entries than it has. */
  isMiscounted?: boolean;
  /** The text of a file, once it is decoded. */
  text?: string;
}

/** What the stages of one reading share. */
export interface Context {
  options: ReadOptions;
  found: Findings;
  progress: (share: number) => void;
  /** Receives a list of arcs with its rows, for callers that edit it. */
  onlist?: (list: ListAsRead) => void;
  /** Receives what a network file holds besides its network. */
  onsettings?: (settings: Record<string, unknown>) => void;
}

export const contextFor = (
  options: ReadOptions,
  progress: Context['progress'] = () => {}
): Context => ({ options, found: { notes: [], cautions: [], doubts: [] }, progress });

/** The same reading, with some options that the format sets unless the user did. */
export function assuming(context: Context, options: ReadOptions): Context {
  const chosen = Object.entries(context.options).filter(([, value]) => value !== undefined);
  return { ...context, options: { ...options, ...Object.fromEntries(chosen) } };
}

export function caution(
  { found }: Context,
  note: Message,
  ...alternatives: Choice<ReadOptions>[]
): void {
  found.notes.push(note);
  found.cautions.push({ note, alternatives });
}

/** Records a doubt, unless the user has settled it. */
export function doubt(
  { options, found }: Context,
  { about, other, present, note }: Omit<Doubt, 'present'> & Partial<Doubt>
): void {
  const [[name, value]] = Object.entries(other);
  const settling = /directed|unmarked/.test(name) ? ['directed', 'undirected', 'unmarked'] : [name];
  if (settling.some((key) => options[key as keyof ReadOptions] !== undefined)) return;
  if (note) found.notes.push(note);
  present ??= { [name]: value === true ? false : '' };
  found.doubts.push({ about, other, present, note });
}

export const isSummary = (note: Message): boolean =>
  Object.values(readSummary).some((kind) => kind.is(note));

/** As many items as a note names. It takes one more, sooner than say “and 1 more”. */
export const excerpt = <Item>(all: readonly Item[], limit = 4): Sample<Item> => ({
  items: all.slice(0, all.length > limit + 1 ? limit : undefined),
  count: all.length
});

/** A note is stored, and a line may be of any length. */
export function someLines(lines: string[]): Sample {
  const { items, count } = excerpt(lines, 3);
  return { items: items.map((line) => line.slice(0, 100)), count };
}

/** Says which titles, totals, comments and remarks were left out. */
export function noteIgnored(rows: (string | string[])[], { found }: Context): void {
  const lines = filled(rows.map((row) => filled([row].flat()).join(' ').trim()));
  if (lines.length) found.notes.push(readNote.ignoredLines(someLines(lines)));
}

/** The lines of some code or markup that say anything, outside the part from `start` to `end`. */
export const linesOutside = (text: string, start: number, end: number): string[] =>
  [
    ...text.slice(0, start).split('\n').slice(0, -1),
    ...text.slice(end).split('\n').slice(1)
  ].filter((line) => /[\p{L}\d]/u.test(line));

/** One of a file's graphs. Asks if there are several. */
export function chosenGraph<Graph extends object>(
  graphs: (Graph & { name?: string })[],
  { options, found }: Context,
  question?: Message
): Graph {
  if (graphs.length < 2) return graphs[0];
  const names = graphs.map(({ name }) => name);
  const isNamed = names.every(Boolean) && new Set(names).size === names.length;
  const keys = names.map((name, i) => (isNamed ? name! : `${i + 1}`));
  const titles = keys.map((key, i) => (isNamed ? key : i + 1));
  const wanted = `${options.graph}`;
  const index = keys.includes(wanted) ? keys.indexOf(wanted) : Number(wanted) - 1;
  if (keys[index] === undefined) {
    const label = readChoice[question ? 'table' : 'graph'];
    const choices = keys
      .slice(0, 12)
      .map((graph, i) => ({ label: label(titles[i]), options: { graph } }));
    throw new InputError(question ?? readError.severalGraphs(excerpt(titles, 8)), choices);
  }
  const others = excerpt(titles.toSpliced(index, 1));
  if (!question) found.notes.push(readNote.chosenGraph({ graph: titles[index], others }));
  return graphs[index];
}
