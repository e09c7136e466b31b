import { grouped, quoted } from '$lib/messages/format';
import { defineMessages, msg } from '$lib/messages/message';

const BROKEN = msg`This link is broken:`;

/** Why nothing of a link can be used. */
export const linkError = defineMessages('linkError', {
  newer: () =>
    msg`This link was made by a newer version of Widest Route. Reloading the page may fetch it.`,
  tooLong: () => msg`${BROKEN} it is longer than a link can be.`,
  noMatrix: () => msg`${BROKEN} it holds no matrix, so it may have been cut short.`,
  firstRowOnly: () => msg`${BROKEN} its matrix stops in its first row. Ask for the whole link.`,
  mostlyMissing: () => msg`${BROKEN} too much of its matrix is missing.`,
  badPacking: () => msg`${BROKEN} its network is cut short or damaged. Ask for the whole link.`,
  oneVertex: () => msg`${BROKEN} a network needs at least two vertices.`,
  sameEnds: () => msg`${BROKEN} its start and its target are the same vertex.`,
  noProblem: () => msg`${BROKEN} it names no problem, so it may have been cut short.`,
  sameEndsInPractice: () => msg`The start and the target must be different vertices.`,
  tooLargeForPractice: (limit: number) =>
    msg`Only networks of up to ${grouped(limit)} vertices can be worked by hand.`,
  badProgram: () => msg`${BROKEN} its program is cut short or damaged. Ask for the whole link.`,
  tooLargeForProgram: (limit: number) =>
    msg`A program is replayed only on a network of up to ${grouped(limit)} vertices.`,
  notStored: () =>
    msg`These slides are of a network that is too large for a link, and it is not among “My networks” in this browser. Open its file in the playground, and choose “Slides” there.`
});

const leftOut = (field: string, text: string, why: string): string =>
  msg`Its ${field} is ${quoted(text)}, ${why}, and was left out.`;

/** What is wrong with a part of a link, and what was done about it. */
export const linkFault = defineMessages('linkFault', {
  stopsAt: (text: string) => msg`It stops at ${quoted(text)}, so it was cut short.`,
  misspeltField: (v: { written: string; field: string }) =>
    msg`It has a field ${quoted(v.written)}, which was read as “${v.field}”.`,
  badEscape: (text: string) => msg`${quoted(text)} is cut short or wrongly escaped.`,
  notWholeNumber: (v: { field: string; text: string }) =>
    leftOut(v.field, v.text, msg`not a whole number`),
  notOneOf: (v: { field: string; text: string; values: readonly string[] }) =>
    leftOut(v.field, v.text, msg`not ${v.values.join(msg` or `)}`),

  cutInRow: (v: { row: number; size: number }) =>
    msg`It was cut short in row ${v.row} of ${v.size}.`,
  cutInCapacities: (v: { kept: number; all: number }) =>
    msg`It was cut short after ${grouped(v.kept)} of its ${grouped(v.all)} capacities.`,
  missingRows: (v: { rows: number; size: number }) =>
    msg`Its matrix has ${grouped(v.rows)} of its ${v.size} rows.`,
  rowLength: (v: { row: number; values: number; size: number }) =>
    msg`Row ${v.row} has ${grouped(v.values)} values, not ${v.size}, so none of them is used.`,
  badEntry: (v: { row: number; column: number; text: string; isNegative: boolean }) =>
    msg`Row ${v.row}, column ${v.column} is ${quoted(v.text)}, which is ${v.isNegative ? 'negative' : 'not a number'}.`,
  labelCount: (v: { labels: number; size: number; isCut: boolean }) =>
    msg`It has ${v.labels} labels for ${v.size} vertices, so ${v.isCut ? 'the rest' : 'all'} are numbered.`,
  badLabel: (number: number) =>
    msg`Label ${number} is empty or repeated, so it was given a number.`,
  longUnit: (v: { text: string; limit: number }) =>
    leftOut(msg`unit`, v.text, msg`longer than ${grouped(v.limit)} letters`),
  badZone: (text: string) =>
    leftOut(msg`zone`, text, msg`not a vertex’s number or a range of them, as in 1-23`),
  badUnrated: (text: string) =>
    leftOut(msg`unrated arc`, text, msg`not two vertices’ numbers, as in 1-2`),
  placeCount: (v: { places: number; size: number }) =>
    msg`It has ${v.places} places for ${v.size} vertices, so none was used.`,
  badPlace: (v: { number: number; text: string }) =>
    leftOut(msg`place for vertex ${v.number}`, v.text, msg`not x,y`),
  badAspect: (text: string) => leftOut(msg`aspect`, text, msg`not a number from 0.01 to 100`),

  unknownEnd: (v: { end: 'from' | 'to'; text: string }) =>
    msg`Its ${v.end === 'from' ? 'start' : 'target'}, ${quoted(v.text)}, is no vertex of its network.`,
  standIn: (name: string) => msg`For now it is ${quoted(name)}.`,
  badWidening: (text: string) =>
    leftOut(msg`widening`, text, msg`not one of its arcs and a capacity, as in 1-2:40`),
  badClosure: (text: string) => leftOut(msg`closure`, text, msg`not one of its vertices or arcs`),
  badNeed: (text: string) => leftOut(msg`need`, text, msg`not a positive number`),

  unknownView: (name: string) => msg`There is no view ${quoted(name)}.`,
  unknownAlgorithm: (name: string) => msg`There is no algorithm ${quoted(name)}.`,
  spareAlgorithm: (text: string) =>
    leftOut(msg`algorithm`, text, msg`one more than the two different ones that can be compared`),
  known: (names: readonly string[]) => msg`There are ${names.join(', ')}.`,
  stepOrder: (v: { first: number; last: number }) =>
    msg`Its first step, ${v.first}, comes after its last, ${v.last}.`,
  badLevel: (level: number) => leftOut(msg`level`, `${level}`, msg`not 1, 2 or 3`),
  badSeed: (v: { seed: number; limit: number }) =>
    leftOut(msg`seed`, `${v.seed}`, msg`above ${v.limit}`),
  badVariant: (v: { variant: number; limit: number }) =>
    leftOut(msg`variant`, `${v.variant}`, msg`not from 1 to ${v.limit}`),
  badMove: (v: { number: number; text: string }) =>
    msg`Move ${v.number}, ${quoted(v.text)}, cannot be made, so the replay stops there.`,
  unfinishedMoves: () => msg`Its moves stop before the answer, so it may have been cut short.`
});

/** About one of a class's pasted links. */
export const handedIn = defineMessages('handedIn', {
  damagedAt: (v: { line: number; name?: string; before?: string }) =>
    msg`The link on line ${v.line}${v.name ? `, from ${quoted(v.name)},` : v.before ? `, after ${quoted(v.before)},` : ''} is damaged, so ask for it again.`,
  nameless: (v: { line: number; before: string }) =>
    msg`No name (line ${v.line}${v.before ? `, after ${quoted(v.before)}` : ''})`
});
