import { grouped, quoted } from '$lib/messages/format';
import { defineMessages } from '$lib/messages/message';

const BROKEN = 'This link is broken:';

/** Why nothing of a link can be used. */
export const linkError = defineMessages('linkError', {
  newer: () =>
    'This link was made by a newer version of Widest Route. Reloading the page may fetch it.',
  tooLong: () => `${BROKEN} it is longer than a link can be.`,
  noMatrix: () => `${BROKEN} it holds no matrix, so it may have been cut short.`,
  firstRowOnly: () => `${BROKEN} its matrix stops in its first row. Ask for the whole link.`,
  mostlyMissing: () => `${BROKEN} too much of its matrix is missing.`,
  badPacking: () => `${BROKEN} its network is cut short or damaged. Ask for the whole link.`,
  oneVertex: () => `${BROKEN} a network needs at least two vertices.`,
  sameEnds: () => `${BROKEN} its start and its target are the same vertex.`,
  noProblem: () => `${BROKEN} it names no problem, so it may have been cut short.`,
  sameEndsInPractice: () => 'The start and the target must be different vertices.',
  tooLargeForPractice: (limit: number) =>
    `Only networks of up to ${limit} vertices can be worked by hand.`,
  badProgram: () => `${BROKEN} its program is cut short or damaged. Ask for the whole link.`,
  tooLargeForProgram: (limit: number) =>
    `A program is replayed only on a network of up to ${limit} vertices.`,
  notStored: () =>
    'These slides are of a network that is too large for a link, and it is not among “My networks” in this browser. Open its file in the playground, and choose “Slides” there.'
});

const leftOut = (field: string, text: string, why: string): string =>
  `Its ${field} is ${quoted(text)}, ${why}, and was left out.`;

/** What is wrong with a part of a link, and what was done about it. */
export const linkFault = defineMessages('linkFault', {
  stopsAt: (text: string) => `It stops at ${quoted(text)}, so it was cut short.`,
  misspeltField: (v: { written: string; field: string }) =>
    `It has a field ${quoted(v.written)}, which was read as “${v.field}”.`,
  badEscape: (text: string) => `${quoted(text)} is cut short or wrongly escaped.`,
  notWholeNumber: (v: { field: string; text: string }) =>
    leftOut(v.field, v.text, 'not a whole number'),
  notOneOf: (v: { field: string; text: string; values: readonly string[] }) =>
    leftOut(v.field, v.text, `not ${v.values.join(' or ')}`),

  cutInRow: (v: { row: number; size: number }) => `It was cut short in row ${v.row} of ${v.size}.`,
  cutInCapacities: (v: { kept: number; all: number }) =>
    `It was cut short after ${grouped(v.kept)} of its ${grouped(v.all)} capacities.`,
  missingRows: (v: { rows: number; size: number }) =>
    `Its matrix has ${v.rows} of its ${v.size} rows.`,
  rowLength: (v: { row: number; values: number; size: number }) =>
    `Row ${v.row} has ${v.values} values, not ${v.size}, so none of them is used.`,
  badEntry: (v: { row: number; column: number; text: string; isNegative: boolean }) =>
    `Row ${v.row}, column ${v.column} is ${quoted(v.text)}, which is ${v.isNegative ? 'negative' : 'not a number'}.`,
  labelCount: (v: { labels: number; size: number; isCut: boolean }) =>
    `It has ${v.labels} labels for ${v.size} vertices, so ${v.isCut ? 'the rest' : 'all'} are numbered.`,
  badLabel: (number: number) => `Label ${number} is empty or repeated, so it was given a number.`,
  longUnit: (v: { text: string; limit: number }) =>
    leftOut('unit', v.text, `longer than ${v.limit} letters`),
  badZone: (text: string) =>
    leftOut('zone', text, 'not a vertex’s number or a range of them, as in 1-23'),
  badUnrated: (text: string) =>
    leftOut('unrated arc', text, 'not two vertices’ numbers, as in 1-2'),
  placeCount: (v: { places: number; size: number }) =>
    `It has ${v.places} places for ${v.size} vertices, so none was used.`,
  badPlace: (v: { number: number; text: string }) =>
    leftOut(`place for vertex ${v.number}`, v.text, 'not x,y'),
  badAspect: (text: string) => leftOut('aspect', text, 'not a number from 0.01 to 100'),

  unknownEnd: (v: { end: 'from' | 'to'; text: string }) =>
    `Its ${v.end === 'from' ? 'start' : 'target'}, ${quoted(v.text)}, is no vertex of its network.`,
  standIn: (name: string) => `For now it is ${quoted(name)}.`,
  badWidening: (text: string) =>
    leftOut('widening', text, 'not one of its arcs and a capacity, as in 1-2:40'),
  badClosure: (text: string) => leftOut('closure', text, 'not one of its vertices or arcs'),
  badNeed: (text: string) => leftOut('need', text, 'not a positive number'),

  unknownView: (name: string) => `There is no view ${quoted(name)}.`,
  unknownAlgorithm: (name: string) => `There is no algorithm ${quoted(name)}.`,
  spareAlgorithm: (text: string) =>
    leftOut('algorithm', text, 'one more than the two different ones that can be compared'),
  known: (names: readonly string[]) => `There are ${names.join(', ')}.`,
  stepOrder: (v: { first: number; last: number }) =>
    `Its first step, ${v.first}, comes after its last, ${v.last}.`,
  badLevel: (level: number) => leftOut('level', `${level}`, 'not 1, 2 or 3'),
  badSeed: (v: { seed: number; limit: number }) => leftOut('seed', `${v.seed}`, `above ${v.limit}`),
  badVariant: (v: { variant: number; limit: number }) =>
    leftOut('variant', `${v.variant}`, `not from 1 to ${v.limit}`),
  badMove: (v: { number: number; text: string }) =>
    `Move ${v.number}, ${quoted(v.text)}, cannot be made, so the replay stops there.`,
  unfinishedMoves: () => 'Its moves stop before the answer, so it may have been cut short.'
});

/** About one of a class's pasted links. */
export const handedIn = defineMessages('handedIn', {
  damagedAt: (v: { line: number; name?: string; before?: string }) =>
    `The link on line ${v.line}${v.name ? `, from ${quoted(v.name)},` : v.before ? `, after ${quoted(v.before)},` : ''} is damaged, so ask for it again.`,
  nameless: (v: { line: number; before: string }) =>
    `No name (line ${v.line}${v.before ? `, after ${quoted(v.before)}` : ''})`
});
