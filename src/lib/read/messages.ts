// All that the reader says. Notes are stored with their network, so their kinds and values must keep.

import { arrowed, counted, grouped, listed, quoted } from '../messages/format.js';
import { defineMessages, msg, textOf, type Messages } from '../messages/message.js';
import { unitText } from '../messages/units.js';
import { storedText } from '../network/number-style.js';
import { shownName } from './own-names.js';

/** The first few of `count` things. */
export interface Sample<Item = string> {
  items: Item[];
  count: number;
}
export interface NamedArc {
  ends: string[];
  twoWay?: boolean;
}
/** A row or a column: its name, or else its number from 1. */
export type Heading = string | number;
export type TypedField = keyof typeof FIELDS;
/** Where a capacity is written. */
export type CellPlace =
  | { line: number; heading?: string }
  | { row: Heading; column: Heading; line?: number }
  | { tail: string; head: string }
  | { arc: number }
  | { sheet: string; reference: string }
  | { field: TypedField };
export interface Cell {
  place: CellPlace;
  text: string;
}
export type ListFormat = keyof typeof LISTS;
export type TableShape = keyof typeof SHAPES;
export type PlacedBy = keyof typeof AXES;
/** A sheet or another part of a workbook. With neither, it is GraphML. */
export interface XmlSource {
  sheet?: string;
  part?: string;
}
/** A field of a network file, or a row or an arc by its number. */
export type FilePart = string | { row: number } | { arc: number };

type Line = { line: number; text: string };
type Syntax = { syntax: keyof typeof SYNTAXES; line: number };
type Column = { name: string; isHeaded: boolean };
type Sheet = { name: string; isHidden?: boolean; isChart?: boolean };
type Arcs = Sample<NamedArc>;
type Half = 'lower' | 'upper';
type Square = {
  size: number;
  isLabelled: boolean;
  symmetry: keyof typeof SYMMETRIES;
  unit?: string;
};

const FIELDS = {
  limit: msg`Capacity`,
  load: msg`Amount`,
  default: msg`The default`,
  missing: msg`The capacity for arcs that have none`
};
const LISTS = {
  edges: msg`Edge list`,
  typed: msg`Typed list`,
  adjacency: msg`Adjacency list`,
  nodeLink: msg`Node-link data`,
  graphml: 'GraphML',
  dot: msg`DOT graph`,
  gml: msg`GML graph`,
  dimacs: msg`DIMACS graph`,
  mtx: msg`Matrix Market matrix`,
  pajek: msg`Pajek network`,
  tntp: msg`TNTP list`
};
const SHAPES = {
  matrix: [msg`a matrix`],
  triangle: [msg`a triangle`, msg`(half of a matrix)`],
  edges: [msg`an edge list`, msg`(from, to, capacity)`],
  contest: [msg`contest input`, msg`(counts on the first line, then arcs)`]
};
const DIRECTIONS = {
  'one-way': msg`directed`,
  mixed: msg`partly directed`,
  'two-way': msg`undirected`
};
const SYMMETRIES = {
  directed: msg`directed`,
  symmetric: msg`symmetric`,
  mirrored: msg`two-way`,
  widened: msg`made symmetric by the wider of each pair`
};
const SYNTAXES = { 'DOT text': msg`DOT text`, GML: 'GML', data: msg`data` };
const COORDINATES = { longitude: msg`longitude`, latitude: msg`latitude`, number: msg`number` };
const AXES = {
  plane: msg`x and y`,
  latitudeFirst: msg`latitude and longitude`,
  longitudeFirst: msg`longitude and latitude`
};
const SCRIPTS: Record<string, string> = {
  'windows-1252': msg`Western European`,
  'windows-1251': msg`Cyrillic`,
  'windows-1250': msg`Central European`,
  'iso-8859-2': msg`Central European`,
  'euc-kr': msg`Korean`,
  shift_jis: msg`Japanese`,
  gb18030: msg`Simplified Chinese`,
  big5: msg`Traditional Chinese`,
  'euc-jp': msg`Japanese`,
  'windows-1254': msg`Turkish`,
  'windows-1257': msg`Baltic`,
  'windows-1253': msg`Greek`,
  'koi8-r': msg`Cyrillic`,
  ibm866: msg`Cyrillic`
};

const some = <Item>({ items, count }: Sample<Item>, word: (item: Item) => string): string =>
  listed(
    [
      ...items.map(word),
      ...(count > items.length ? [msg`${grouped(count - items.length)} more`] : [])
    ],
    Infinity
  );
const arc = ({ ends, twoWay }: NamedArc): string => arrowed(ends, twoWay, ' ');
const vertices = (count: number): string => counted(count, 'vertex', 'vertices');
const entries = (count: number): string => counted(count, 'entry', 'entries');
const heading = (name: Heading): string =>
  typeof name === 'number' ? `${name}` : quoted(shownName(name));
const column = ({ name, isHeaded }: Column): string =>
  isHeaded ? quoted(shownName(name)) : msg`column ${name}`;
const row = (v: { row: Heading; line?: number }): string =>
  msg`Row ${heading(v.row)}${v.line ? ` (line ${v.line})` : ''}`;
const line = (v: Line): string => msg`Line ${v.line}, ${quoted(v.text)},`;
const cell = ({ place, text }: Cell): string => `${at(place)}: ${quoted(text)}`;
const inUnit = (unit?: string): string => (unit ? msg`, in ${unitText(unit)}` : '');
const shape = (name: TableShape): string => SHAPES[name].join(' ');
const square = (v: Square): string =>
  `${v.isLabelled ? msg`labelled` : msg`unlabelled`}, ${SYMMETRIES[v.symmetry]}${inUnit(v.unit)}`;
const sheet = ({ name, isHidden, isChart }: Sheet): string =>
  `${isChart ? msg`the chart ` : isHidden ? msg`the hidden ` : ''}${quoted(name)}`;
const filePart = (part: FilePart): string =>
  typeof part === 'string'
    ? msg`“${part}”`
    : 'row' in part
      ? msg`row ${part.row}`
      : msg`arc ${part.arc}`;
const broken = (format: string, line: number): string =>
  msg`The ${format} is broken at line ${line}:`;

function at(place: CellPlace): string {
  if ('field' in place) return FIELDS[place.field];
  if ('arc' in place) return msg`Arc ${place.arc}`;
  if ('sheet' in place) return msg`Cell ${place.reference} of ${quoted(place.sheet)}`;
  if ('tail' in place) return msg`The edge from ${quoted(place.tail)} to ${quoted(place.head)}`;
  if ('row' in place) return msg`${row(place)}, column ${heading(place.column)}`;
  return msg`Line ${place.line}${place.heading === undefined ? '' : `, column ${heading(place.heading)}`}`;
}

/** The note that says what the input was read as. */
export const readSummary = defineMessages('readSummary', {
  list(v: {
    format: ListFormat;
    size: number;
    arcs: number;
    direction: keyof typeof DIRECTIONS;
    ends?: Heading[];
    capacity?: Heading;
    unit?: string;
  }) {
    const ends = v.ends && msg`from column ${heading(v.ends[0])} to ${heading(v.ends[1])}`;
    const capacity = v.capacity !== undefined && msg`with the capacity in ${heading(v.capacity)}`;
    const columns = [ends, capacity].filter(Boolean).join(' ');
    return msg`${LISTS[v.format]} of ${vertices(v.size)} and ${v.direction === 'two-way' ? counted(v.arcs, 'edge') : counted(v.arcs, 'arc')}, ${DIRECTIONS[v.direction]}${columns && `, ${columns}`}${inUnit(v.unit)}.`;
  },
  matrix: (v: Square) => msg`${grouped(v.size)} × ${grouped(v.size)} matrix, ${square(v)}.`,
  triangle: (v: Square & { half: Half }) =>
    msg`${v.half === 'lower' ? 'Lower' : 'Upper'} triangle of ${vertices(v.size)}, ${square(v)}.`,
  networkFile: (v: { size: number; arcs: number; unit?: string }) =>
    msg`Network file of ${vertices(v.size)} and ${counted(v.arcs, 'arc')}${inUnit(v.unit)}.`
});

/** What was dropped or assumed. A capacity comes as `stored` writes it. */
export const readNote = defineMessages('readNote', {
  // Any input
  reversed: () => msg`Every arc was turned round.`,
  unratedLeftOut: (arcs: Arcs) =>
    msg`Left out ${counted(arcs.count, 'arc')} with no capacity: ${some(arcs, arc)}.`,
  unratedGiven: (v: { arcs: Arcs; capacity: string }) =>
    msg`Gave ${storedText(v.capacity)} to ${counted(v.arcs.count, 'arc')} with no capacity: ${some(v.arcs, arc)}.`,
  unratedDropped: (arcs: Arcs) =>
    msg`Read ${counted(arcs.count, 'arc')} with no capacity as no arc: ${some(arcs, arc)}.`,
  defaultGiven: (v: { arcs: Arcs; capacity: string }) =>
    msg`Gave ${storedText(v.capacity)} to ${some(v.arcs, arc)}.`,
  ignoredLines: (lines: Sample) =>
    msg`Ignored ${counted(lines.count, 'line')} beside the data: ${some(lines, quoted)}.`,
  chosenGraph: (v: { graph: Heading; others: Sample<Heading> }) =>
    msg`Read graph ${heading(v.graph)}, and not ${some(v.others, heading)}.`,
  declaredEncoding: (encoding: string) => msg`The text was read as ${encoding}, which it declares.`,
  guessedEncoding: (v: { encoding: string; names: string[] }) =>
    msg`The text is not UTF-8, so it was read as ${SCRIPTS[v.encoding]} (${v.encoding}): ${listed(v.names.map(quoted))}.`,
  strayBytes: (v: { encoding: string; line: number }) =>
    msg`Some bytes are not ${v.encoding}, first on line ${v.line}. They show as “\ufffd”, so two names may have become one.`,

  // Numbers and units
  infinite: (count: number) =>
    msg`Read ${counted(count, 'infinite entry', 'infinite entries')} as no arc.`,
  absent: (v: { text: string; count: number }) =>
    msg`Read ${v.text} as no arc (${counted(v.count, 'time')}).`,
  standIn: (v: { value: string; count: number; next: string }) =>
    msg`${storedText(v.value)} was read as a capacity (${counted(v.count, 'time')}), but it may stand for no arc: nothing else is above ${storedText(v.next)}.`,
  decimalMark: (v: { text: string; isDecimal: boolean }) =>
    msg`Read the ${v.text.includes(',') ? 'comma' : 'point'} in ${quoted(v.text)} as ${v.isDecimal ? 'the decimal mark' : 'a thousands separator'}.`,
  overruledUnit: (v: { written: string; chosen: string }) =>
    msg`The heading says ${unitText(v.written)}, but the numbers were taken to be in ${unitText(v.chosen)}, as you chose.`,
  assumedUnit: (v: Cell & { unit: string }) =>
    msg`${cell(v)} has no unit, so it was taken to be in ${unitText(v.unit)}.`,
  converted: (v: { rates: Sample<[unit: string, rate: string]>; unit: string }) =>
    msg`Converted the units, with ${some(v.rates, ([unit, rate]) => `1 ${unitText(unit)} = ${storedText(rate)} ${unitText(v.unit)}`.trim())}.`,

  // Matrices
  respelt: (v: { column: string; row: string }) =>
    msg`Columns were matched to rows that are spelt a little differently, such as ${quoted(v.column)} to ${quoted(v.row)}.`,
  pairedInOrder: (side: 'row' | 'column') =>
    msg`Rows and columns have different labels, so they were paired in order, under the ${side === 'row' ? 'row' : 'column'} labels.`,
  matchedByName: () =>
    msg`The columns are in another order than the rows, so they were matched by name.`,
  labelsOnRight: () => msg`The last column was taken to name the rows.`,
  sideCaption: (caption: string) =>
    msg`Ignored ${quoted(caption)} beside the rows. Arcs run from a row to a column.`,
  turnedCorner: (corner: string) =>
    msg`Arcs run from a row to a column, though the corner says ${quoted(corner)}.`,
  emptyHalf: (half: Half) =>
    msg`The ${half === 'lower' ? 'lower' : 'upper'} half is empty, so each arc runs one way. If the other half stands for both, make it two-way.`,
  mayBeList: () =>
    msg`The rows were read as a matrix because they make a square. They may be a list of arcs.`,
  mayBeGrid: () =>
    msg`This may be a grid of heights, where a route steps from cell to cell. That is another problem, which the lesson “The same problem in disguise” solves.`,
  chosenTable: (v: { line: number; others: Sample<number> }) =>
    msg`Read the table that begins on line ${v.line}, and not what begins on ${v.others.count > 1 ? 'lines' : 'line'} ${some(v.others, String)}.`,
  omittedDiagonal: () =>
    msg`Each row is one value short, so the diagonal was taken to be left out.`,
  ignoredDiagonal: (count: number) => msg`Ignored ${entries(count)} on the diagonal.`,
  noDiagonal: (rows: number) =>
    msg`The triangle has no diagonal of zeros, so its ${rows} rows join ${rows + 1} vertices.`,

  // Lists of arcs
  ignoredColumns: (names: Sample<Heading>) =>
    msg`Ignored the ${names.count > 1 ? 'columns' : 'column'} ${some(names, heading)}.`,
  ignoredAttributes: (names: Sample<Heading>) =>
    msg`Ignored the ${names.count > 1 ? 'attributes' : 'attribute'} ${some(names, heading)}.`,
  zeros: (arcs: Arcs) => msg`Read ${entries(arcs.count)} as no arc: ${some(arcs, arc)}.`,
  loops: (arcs: Arcs) =>
    msg`Dropped ${counted(arcs.count, 'arc')} from a vertex to itself: ${some(arcs, arc)}.`,
  parallels: (arcs: Arcs) =>
    msg`Merged ${counted(arcs.count, 'parallel arc')}, keeping the widest: ${some(arcs, arc)}.`,
  lookalikes: (pairs: Sample<string[]>) =>
    msg`Names that look alike were kept apart: ${some(pairs, (pair) => pair.map(quoted).join(msg` beside `))}.`,
  namesakes: (pairs: Sample<string[]>) =>
    msg`Vertices that share a name were kept apart: ${some(pairs, (pair) => pair.map(quoted).join(msg` became `))}.`,
  markedClosed: (arcs: Sample<NamedArc & { word: string }>) =>
    msg`Read as open, so the answer may be too high: ${some(arcs, (each) => msg`${arc(each)}, marked ${quoted(each.word)}`)}. To close an arc, write 0 for its capacity.`,
  unreadArcs: (lines: Sample) =>
    msg`Not read as an arc, so the answer may be too low: ${some(lines, quoted)}. An arc needs a number, or “?” if its capacity is not known.`,
  unknownDirection: (v: { name: string; word: string }) =>
    msg`${quoted(v.word)} in ${quoted(v.name)} is no direction that is known, so its arc runs one way. Write “two-way” or “one-way”.`,
  listedEachWay: (name: string) =>
    msg`Each way of a road is listed on its own, so ${quoted(name)} adds no arcs.`,
  leastLimit: (text: string) =>
    msg`Where an arc has several capacities, as in ${quoted(text)}, the least counts.`,
  timesLanes: (name: Heading) => msg`Multiplied each capacity by the lanes in ${heading(name)}.`,
  unlikelyCapacity: (v: { name: string; isHint: boolean }) =>
    msg`The capacities were taken from ${quoted(v.name)} for want of others, though it ${v.isHint ? 'is often a hint for the drawing' : 'does not look like a capacity'}.`,
  counts: (v: { text: string; size?: number; arcs: number }) =>
    msg`Read ${quoted(v.text)} as counts: ${v.size ? `${vertices(v.size)} and ` : ''}${counted(v.arcs, 'arc')}.`,
  queries: (v: { lines: Sample; from: string; to: string }) =>
    msg`Read ${some(v.lines, quoted)} as ${v.lines.count > 1 ? 'queries, not arcs; the first' : 'a query, not an arc; it'} asks for a route from ${v.from} to ${v.to}.`,
  mayEndInQuery: (counts: string) =>
    msg`Every line under ${quoted(counts)} was read as an arc, but the last may be a query.`,
  mayBeCounts: (counts: string) =>
    msg`${quoted(counts)} was read as an arc, but it may count the vertices and the arcs.`,

  // Graph files and data structures
  miscounted: (v: { declared: number; found: number }) =>
    msg`The file says that it has ${grouped(v.declared)} entries, but it has ${v.found}.${v.found < v.declared ? ' It may have been cut short.' : ''}`,
  askedRoute: (v: { from: string; to: string }) =>
    msg`The input asks for a route from ${v.from} to ${v.to}.`,
  zones: (v: { firstThrough: number; count: number }) =>
    msg`Below FIRST THRU NODE ${v.firstThrough} ${v.count > 1 ? 'are' : 'is'} ${counted(v.count, 'zone')}: a route may start or end in one, but not pass through it.`,
  splitNumbers: (ids: Sample) =>
    msg`Without quotation marks, DOT splits ${some(ids, quoted)} after the number.`,
  invisibleEdges: (count: number) =>
    msg`Ignored ${counted(count, 'invisible edge')}, as a hint for the drawing.`,
  headlessArcs: (count: number) =>
    msg`${counted(count, 'arc is', 'arcs are')} drawn with no arrowhead, but written one way.`,
  hyperedges: (count: number) => msg`Ignored ${counted(count, 'hyperedge')}.`,
  whatIfsLeftOut: (count: number) =>
    msg`Left out ${counted(count, 'what-if')}: only the playground closes or widens arcs.`,
  outerKeys: () =>
    msg`The outer keys were taken as where arcs start. In what pandas writes, they are the columns.`,
  countedFromOne: (last: number) =>
    msg`The lists were counted from 1, since they name ${last} and not 0.`,
  endsByIndex: () => msg`The links name their ends by their places among the nodes, from 0.`,
  ignoredKeys: (keys: string[]) => msg`Ignored what stands under ${keys.map(quoted).join(', ')}.`,
  // Only stored notes have this kind.
  unstatedDirection: () =>
    msg`The data does not say whether it is directed, so each link runs from its source to its target.`,

  // Workbooks
  chosenSheet: (v: { name: string; others: Sample<Sheet> }) =>
    msg`Read the sheet ${quoted(v.name)}, and not ${some(v.others, sheet)}.`,
  mergedCells: (ranges: Sample) =>
    msg`Read merged cells as their value repeated: ${some(ranges, String)}.`,
  hiddenCells: (lines: Sample<Heading>) =>
    msg`Read what is hidden too: ${some(lines, (each) => `${typeof each === 'number' ? msg`row` : msg`column`} ${each}`)}.`,
  unneededFormulas: (cells: Sample) =>
    msg`Formulas with no stored value were not needed: ${some(cells, String)}.`
});

/** Notes on the vertices' coordinates. */
export const placeNote = defineMessages('placeNote', {
  drawnBy({ axes, file, missing }: { axes?: PlacedBy; file?: string; missing: number }) {
    const source = !axes
      ? msg`the places in the file`
      : file === undefined
        ? AXES[axes]
        : msg`the ${AXES[axes]} in ${quoted(file)}`;
    const rest =
      missing === 1
        ? msg`1 vertex has none, and stands among its`
        : msg`${grouped(missing)} vertices have none, and stand among their`;
    return msg`Drawn by ${source}${missing ? `; ${rest} neighbours` : ''}.`;
  },
  strangers: (names: Sample) =>
    msg`Ignored ${counted(names.count, 'place')} that no arc joins: ${some(names, quoted)}.`,
  repeated: (names: Sample) =>
    msg`Of two places for one vertex, the first was taken: ${some(names, quoted)}.`,
  tooMany: (v: { file: string; places: number; size: number }) =>
    msg`${quoted(v.file)} has ${grouped(v.places)} places for ${grouped(v.size)} vertices. If the map looks tangled, it is another network’s.`,
  strays: (v: { file: string; names: Sample }) =>
    msg`${quoted(v.file)} puts ${some(v.names, quoted)} far off the map, which was taken for a slip.`,
  unusable: (fault: Messages) => msg`${textOf(fault)} The network is drawn without it.`
});

/** The labels of other ways to read an input. */
export const readChoice = defineMessages('readChoice', {
  shape: (name: TableShape) => msg`It is ${SHAPES[name][0]}`,
  absent: (value: string) => msg`${value} means no arc`,
  infinity: () => msg`Infinity means no arc`,
  number: (value: number) => msg`It is ${value}`,
  unit: (unit: string) => msg`Numbers with no unit are in ${unitText(unit)}`,
  capacity: (v: Column) => msg`Capacity is ${column(v)}`,
  rowNumbers: () => msg`It numbers the rows`,
  tails: () => msg`Arcs start there`,
  firstTwoWords: () => msg`The first two words are the ends`,
  everyLine: () => msg`Read every line as an arc`,
  hasDiagonal: () => msg`It has its diagonal`,
  isDiagonal: () => msg`It is the diagonal`,
  areArcs: () => msg`They are arcs`,
  neighbourFirst: () => msg`The neighbour is first`,
  capacityFirst: () => msg`The capacity is first`,
  graph: (graph: Heading) => msg`Read graph ${heading(graph)}`,
  table: (table: Heading) => msg`Read table ${heading(table)}`,
  sheet: (v: Sheet) => msg`Read ${quoted(v.name)}${v.isHidden ? ' (hidden)' : ''}`,
  encoding: (encoding: string) => msg`Read it as ${encoding}`,
  spelling: (v: { encoding: string; names: string[] }) =>
    `${v.names.join(', ')} (${SCRIPTS[v.encoding]})`
});

const DAMAGED = msg`This network file is damaged:`;

export const readError = defineMessages('readError', {
  // Any input
  inFile: (v: { file: string; fault: Messages }) => `${v.file}: ${textOf(v.fault)}`,
  empty: () => msg`The input is empty: there is nothing to read.`,
  oneVertex: () => msg`A network needs at least two vertices.`,
  unknownOption: (v: { name: string; value: string; known: readonly string[] }) =>
    msg`The ${v.name} “${v.value}” is not known. It can be: ${v.known.join(', ')}.`,
  bothDirections: () => msg`Choose directed or undirected, not both.`,
  badAbsent: (text: string) => msg`The value for no arc, ${quoted(text)}, is not a number.`,
  longUnit: (v: { unit: string; limit: number }) =>
    msg`The unit ${quoted(v.unit)} is longer than ${grouped(v.limit)} letters.`,
  unreadFile: (format: string) =>
    msg`This file is in the ${format} format, which is not read. Save the data as CSV or xlsx instead.`,
  unreadText: (format: string) =>
    msg`This looks like the ${format} format, which is not read. Save it as an edge list (from, to, capacity), GraphML or DOT.`,
  oldWorkbook: () =>
    msg`This is an old Excel workbook (.xls), or one with a password. Save it as CSV, or as xlsx with no password.`,
  trace: () =>
    msg`This is the trace of a run, which does not hold its network. Export a “Network file” to open one again.`,
  severalGraphs: (graphs: Sample<Heading>) =>
    msg`The input holds ${grouped(graphs.count)} graphs: ${some(graphs, heading)}. Choose one.`,
  unknownEncoding: (name: string) =>
    msg`The encoding ${quoted(name)} is not known. Try a name such as utf-8, windows-1250, gbk, shift_jis or euc-kr.`,
  whichEncoding: () =>
    msg`The text is not UTF-8, and its encoding is in doubt. Which of these spells the names rightly?`,
  mixedEncodings: (line: number) =>
    msg`Line ${line} holds a byte that is not UTF-8, although most of the text is. Retype that line, or choose how to read the text.`,
  controlCharacter: (line: number) =>
    msg`Line ${line} holds a control character, so this is not plain text.`,

  // Numbers and units
  notNumber: (v: Cell) => msg`${cell(v)} is not a number.`,
  negative: (v: Cell) =>
    msg`${cell(v)} is negative. A capacity is positive; write 0 or nothing for no arc.`,
  tooLarge: (v: Cell) => msg`${cell(v)} is too large to hold.`,
  tooSmall: (v: Cell) => msg`${cell(v)} is too small to hold.`,
  unlimited: (v: Cell) =>
    msg`${cell(v)} needs a number. Write one that is larger than every other capacity.`,
  infinite: (v: Cell) =>
    msg`${cell(v)} is infinite. That may mean no arc, or an arc with no limit; for no limit, write a large number.`,
  whichNumber: (v: Cell & { fraction: number; whole: number }) =>
    msg`${cell(v)} may be ${v.fraction} or ${v.whole}.`,
  unlikeUnits: (v: Cell & { unit: string; other: string }) =>
    msg`${cell(v)} is in ${unitText(v.unit)}, but other capacities are in ${unitText(v.other) || msg`plain numbers`}. These units are of unlike kinds, and cannot be compared.`,
  missingUnit: ({ united, bare }: { united: Cell; bare: Cell }) =>
    msg`${cell(united)} has a unit, but ${quoted(bare.text)} (${at(bare.place).replace(/^./, (first) => first.toLowerCase())}) has none.`,

  // Tables and matrices
  notShape: (name: TableShape) => msg`This is not ${shape(name)}.`,
  whichShape: (names: TableShape[]) =>
    msg`These rows can be ${names.map(shape).join(msg` or `)}. Choose one.`,
  noNumbers: () =>
    msg`There is no matrix or edge list here: no row holds numbers on their own. Write each arc on a line, as “A -> B 5”.`,
  severalTables: (lines: Sample<number>) =>
    msg`The input holds several tables, in sections that begin on lines ${some(lines, String)}. Choose one.`,
  sideBySide: () =>
    msg`The input holds several tables of arcs side by side. Give one, or put their rows under one header.`,
  errorAsName: (v: { line?: number; text: string }) =>
    msg`${v.line ? `Line ${v.line}` : 'The heading'} has the spreadsheet’s error ${quoted(v.text)} in place of a vertex’s name.`,
  noMatrix: () => msg`There is no matrix here: no row holds capacities.`,
  shortened: (line: number) =>
    msg`Line ${line} has “...” in place of values: the matrix was shortened for printing. Save it to a file, or print it in full.`,
  wrapped: (line: number) =>
    msg`Line ${line} begins another block: the table was wrapped for printing. Save it to a file, or print it wider.`,
  wrappedByMatlab: () =>
    msg`MATLAB wrapped or rescaled this matrix for printing. Use mat2str or writematrix instead.`,
  notSquare: (v: { rows: number; columns: number; line?: number }) =>
    msg`${v.line ? `Line ${v.line}: ` : ''}The matrix has ${counted(v.rows, 'row')} and ${counted(v.columns, 'column')}, but it must be square: one of each for every vertex.${v.columns === 1 ? ' In a list of arcs, part the two ends, as in “A B 5”.' : ''}`,
  rowLength: (v: { row: Heading; line?: number; text: string; values: number; size: number }) =>
    msg`${row(v)} has ${counted(v.values, 'value')}, but ${v.size} vertices need ${v.size}: ${quoted(v.text)}.`,
  missingLabel: (v: { side: 'row' | 'column'; number: number }) =>
    msg`The label of ${v.side === 'row' ? 'row' : 'column'} ${v.number} is missing.`,
  repeatedLabel: (v: { label: string; side: 'row' | 'column'; numbers: number[] }) =>
    msg`${quoted(v.label)} labels both ${v.side === 'row' ? `row ${v.numbers[0]} and row ${v.numbers[1]}` : `column ${v.numbers[0]} and column ${v.numbers[1]}`}. Each vertex needs its own name.`,
  strayColumn: (label: string) => msg`The column ${quoted(label)} has no row of that name.`,
  strayRow: (label: string) => msg`The row ${quoted(label)} has no column of that name.`,
  triangleRow: (v: { line: number; name?: string; values: number; needed: number }) =>
    msg`Line ${v.line}${v.name ? `, row ${quoted(v.name)},` : ''} has ${counted(v.values, 'value')}, but that row of a triangle needs ${v.needed}.`,
  unnamedVertex: (v: { named: number; isFirst: boolean }) =>
    msg`This triangle has no diagonal, so it joins ${v.named + 1} vertices, but it names only ${v.named}. Write the name of the ${v.isFirst ? 'first' : 'last'} on a line of its own.`,
  diagonalOrArcs: (v: { half: Half; text: string }) =>
    msg`Every row of this triangle ${v.half === 'lower' ? 'ends in' : 'begins with'} ${quoted(v.text)}. That may be its diagonal, or the capacity of some arcs.`,

  // Lists of arcs
  noArcs: () => msg`There are no arcs here, and so no capacities.`,
  onlyEnds: () =>
    msg`The arcs have no capacities: nothing but their two ends holds a number. Add a number to each.`,
  onlyOtherNumbers: (names: string[]) =>
    msg`The arcs have no capacities: the only numbers are in ${listed(names.map(quoted))}, and they seem to count the arcs or to style them. Add a number to each.`,
  blankCapacities: (name: Heading) =>
    msg`The arcs have no capacities: column ${heading(name)} holds no number.`,
  whichCapacity: (columns: Column[]) =>
    msg`The capacity could be in ${listed(columns.map(column), 8, 'or')}. Choose one.`,
  unknownColumn: (v: { name: string; known: string[] }) =>
    msg`No column or attribute is called ${quoted(v.name)}. There are ${listed(v.known.map(heading), 12) || msg`none`}.`,
  sharedColumn: () =>
    msg`The start, the end and the capacity of an arc must be three different columns.`,
  rowNumbersOrTails: (number: number) =>
    msg`Column ${number} may number the rows, or say where each arc starts. Choose one.`,
  missingEnd: (v: Line) => msg`${line(v)} does not name both ends of its arc.`,
  cellCount: (v: Line & { cells: number; columns: number }) =>
    msg`${line(v)} has ${grouped(v.cells)} cells, but the list has ${grouped(v.columns)} columns.`,
  unclearEnds: (v: Line) =>
    msg`${line(v)} has more than two words before its number, so it is not clear which are the two ends.`,
  spacedNames: () =>
    msg`If a name has spaces in it, put it in quotes, or part the columns with commas or tabs.`,
  notOneArc: (v: Line) =>
    msg`${line(v)} is not one arc. Write each as in “A -> B: 5”, or an adjacency list as in “A: B 5, C 3”.`,
  unclearHyphen: (v: Line) =>
    msg`${line(v)} does not show where one name ends and the other begins. Put spaces round the dash between them.`,
  numberCount: (v: Line) =>
    msg`${line(v)} does not have as many numbers as the lines above. If one is part of a name, put a colon after the name.`,
  noCounts: (text: string) =>
    msg`Contest input begins with the numbers of vertices and arcs, and that many arcs follow. ${quoted(text)} does not count the lines under it.`,

  // Graph files and data structures
  unexpected: (v: Line & Syntax) =>
    msg`${broken(SYNTAXES[v.syntax], v.line)} ${quoted(v.text)} was not expected.`,
  // `token` is Graphviz's name for a kind of string or comment.
  unclosed: (v: Syntax & { token?: string }) =>
    msg`${broken(SYNTAXES[v.syntax], v.line)} a ${v.token ?? msg`quotation mark`} is not closed.`,
  cutShort: (v: Syntax) => msg`${broken(SYNTAXES[v.syntax], v.line)} it ends too soon.`,
  undeclaredVertex: (v: { line?: number; tail: string; head: string; id: string }) =>
    msg`${v.line ? `Line ${v.line}: the` : 'The'} edge from ${quoted(v.tail)} to ${quoted(v.head)} ends at ${quoted(v.id)}, which is not one of the declared vertices.`,
  tooManyAttributes: (limit: number) =>
    msg`The edges have more than ${limit} different attributes, which is the limit.`,
  // `detail` is in the XML parser's own words.
  brokenXml: (v: XmlSource & { line: number; detail: string }) =>
    `${broken(v.sheet !== undefined ? msg`sheet ${quoted(v.sheet)}` : v.part ? msg`workbook’s ${v.part}` : 'GraphML', v.line)} ${v.detail}`,
  graphmlNoGraph: () => msg`The GraphML holds no graph.`,
  dimacsNoProblem: () => msg`A DIMACS file has a line such as “p max 8 20”, and this has none.`,
  dimacsSecondProblem: (v: Line) => msg`${line(v)} begins a second problem.`,
  dimacsUnknownLine: (v: Line) =>
    msg`${line(v)} is no line of DIMACS: an arc begins with “a” or “e”.`,
  dimacsArc: (v: Line & { columns: string[] }) =>
    msg`${line(v)} should have two ends and then: ${v.columns.join(', ')}.`,
  dotUnreadable: () => msg`Graphviz could not read this DOT text.`,
  dotTooLarge: () => msg`This DOT graph is more than Graphviz can hold. Save it as an edge list.`,
  dotTooManyEdges: (limit: number) =>
    msg`The DOT graph has more than ${grouped(limit)} edges, which is the limit.`,
  dotTooManySubgraphs: (limit: number) =>
    msg`The DOT graph has more than ${grouped(limit)} subgraphs, which is the limit.`,
  dotBareName: (v: Line) =>
    msg`Line ${v.line}: in DOT, the name ${quoted(v.text)} needs quotation marks.`,
  dotBareNumber: (v: Line) =>
    msg`${broken(SYNTAXES['DOT text'], v.line)} ${quoted(v.text)} needs quotation marks.`,
  gmlNoGraph: () => msg`GML has a “graph [ … ]”, and this has none.`,
  gmlNoKey: (v: Line) => msg`${broken('GML', v.line)} ${quoted(v.text)} stands where a key should.`,
  gmlNoValue: (v: Line) => msg`${broken('GML', v.line)} ${quoted(v.text)} has no value.`,
  gmlNodeId: (v: { number: number; id?: string }) =>
    msg`Node ${v.number} of the GML ${v.id ? `repeats the id ${quoted(v.id)}` : 'has no id'}.`,
  gmlEdgeEnd: (v: { number: number; end: 'source' | 'target' }) =>
    msg`Edge ${v.number} of the GML has no ${v.end}.`,
  mtxComplex: () =>
    msg`Line 1: a complex or skew-symmetric matrix cannot hold capacities, which are positive numbers.`,
  mtxNoSize: () => msg`The Matrix Market file ends before its size.`,
  mtxSize: (v: Line & { isArray: boolean }) =>
    msg`${line(v)} should count the rows${v.isArray ? ' and the columns' : ', the columns and the entries'}.`,
  mtxEntry: (v: Line & { isArray: boolean }) =>
    msg`${line(v)} should hold ${v.isArray ? 'one value' : 'a row, a column and a value'}.`,
  mtxExtraValue: (v: Line & { size: number }) =>
    msg`${line(v)} is one value more than a ${v.size} × ${v.size} matrix has.`,
  pajekNoVertices: () => msg`A Pajek network has a line such as “*Vertices 8”, and this has none.`,
  pajekSize: (v: Line) => msg`${line(v)} does not count the vertices.`,
  pajekVertex: (v: Line & { size: number }) =>
    msg`${line(v)} does not begin with a vertex’s number from 1 to ${v.size}.`,
  pajekSection: (v: Line) => msg`${line(v)} is no section of a Pajek network.`,
  pajekRow: (v: Line & { values: number; needed: number }) =>
    msg`${line(v)} has ${grouped(v.values)} values, but a row needs ${v.needed}.`,
  tntpArc: (v: Line) => msg`${line(v)} does not have two ends and a capacity.`,
  dataNoNetwork: () =>
    msg`This JSON holds no network: nothing that is nested in it lists links with a “source” and a “target”, or each vertex’s neighbours.`,
  pairOrder: () =>
    msg`Each pair may be a neighbour and its capacity, or a capacity and its neighbour. Choose one.`,
  linkEnd: (v: { number: number; end: 'source' | 'target'; keys: string[] }) =>
    msg`Link ${v.number} has no ${v.end} that can be read${v.keys.length ? ` in ${listed(v.keys.map(quoted), 6, 'or')}` : ''}. If its ends are nested deeper or go by other names, give them as “source” and “target”.`,
  repeatedId: (v: { number: number; id: string }) =>
    msg`Node ${v.number} repeats the id ${quoted(v.id)}.`,

  // The network file
  fileNewer: () => msg`This network file was made by a newer version of Widest Route.`,
  fileNotJson: () => msg`${DAMAGED} it is cut short, or is no longer JSON.`,
  fileNotList: (part: FilePart) => msg`${DAMAGED} ${filePart(part)} is not a list.`,
  filePlaces: (field: string) => msg`${DAMAGED} “${field}” has no x and y for each vertex.`,
  fileLabel: (number: number) => msg`${DAMAGED} vertex ${number} has no name of its own.`,
  fileUnit: () => msg`${DAMAGED} its unit is no name.`,
  fileUnknownVertex: (v: { name: string; arc?: number }) =>
    msg`${DAMAGED} ${v.arc ? `arc ${v.arc}` : 'a zone'} names ${quoted(v.name)}, which is no vertex.`,
  fileRow: (v: { row: number; size: number }) =>
    msg`${DAMAGED} row ${v.row} does not fit its ${v.size} vertices.`,
  fileSettings: () => msg`${DAMAGED} its ends, what-ifs or text cannot be read.`,

  // Workbooks
  workbookAsText: () => msg`A workbook must be given as a file, not as text.`,
  workbookDamaged: () =>
    msg`This is not an xlsx workbook, or it is damaged. Save the data as CSV or xlsx.`,
  workbookEmpty: () => msg`The workbook is empty: no sheet has cells.`,
  unknownSheet: (name: string) => msg`No sheet with cells is called ${quoted(name)}.`,
  whichSheet: (names: string[]) =>
    msg`The workbook has the sheets ${listed(names.map(quoted), 8)}. Choose one.`,
  sheetTooLarge: (v: { sheet: string; reference: string; limit: number }) =>
    msg`The sheet ${quoted(v.sheet)} reaches to ${v.reference}, and so has more cells than a matrix of ${grouped(v.limit)} vertices, which is the limit.`,
  uncomputed: (place: CellPlace) =>
    msg`${at(place)} is a formula with no stored value. Open the workbook in a spreadsheet and save it, so that its formulas are worked out.`,

  // Tables of coordinates
  notPlaces: () =>
    msg`A table of coordinates has a name and then x and y, or columns headed latitude and longitude.`,
  badCoordinate: (v: Line & { column: number; wanted: keyof typeof COORDINATES }) =>
    msg`Line ${v.line}, column ${v.column}: ${quoted(v.text)} is not a ${COORDINATES[v.wanted]}.`,
  fewPlaces: (v: { placed: number; size: number; stranger?: string }) =>
    msg`It places ${v.placed ? `only ${grouped(v.placed)}` : 'none'} of the ${grouped(v.size)} vertices, so it may be another network’s.${v.stranger === undefined ? '' : ` The network has no ${quoted(v.stranger)}, for example.`} A network and its coordinates can be opened together.`,
  onePlace: () => msg`It puts every vertex at the same place.`
});
