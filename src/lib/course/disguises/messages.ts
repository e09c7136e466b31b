import { counted, grouped, quoted } from '$lib/messages/format';
import { defineMessages, mark, marked, msg, type Words } from '$lib/messages/message';
import { term } from '$lib/messages/terms';
import type { GridGoal } from './grid';
import type { Goal } from './puzzle';

export type Scored = { goal: Goal; value: string };

/** Picks the sentence for a goal. */
const by =
  <Values extends { goal: Goal }>(sentences: (v: Values) => Record<Values['goal'], Words>) =>
  (v: Values): Words =>
    sentences(v)[v.goal as Values['goal']];

const walk = mark('optimal', msg`walk`);
const [reach, wayOut] = [mark('reached', msg`reach`), term.wayOut];

export const say = defineMessages('disguise', {
  name: by<{ goal: Goal }>(() => ({
    lowest: msg`Keep the lowest cell high`,
    highest: msg`Keep the highest cell low`,
    step: msg`Keep the steepest step small`,
    cost: msg`Keep the greatest cost low`,
    capacity: msg`Keep the least capacity high`
  })),
  answerLead: by<{ goal: Goal }>(() => ({
    lowest: msg`The best walk’s lowest cell is`,
    highest: msg`The best walk’s highest cell is`,
    step: msg`The best walk’s steepest step is`,
    cost: msg`The best route’s greatest cost is`,
    capacity: msg`The widest route’s capacity is`
  })),
  arcRule: by<{ goal: GridGoal }>(() => ({
    lowest: msg`An arc gets the lower of its two cells.`,
    highest: msg`An arc gets the higher of its two cells.`,
    step: msg`An arc gets the difference of its two cells.`
  })),

  first: by<Scored>((v) => ({
    lowest: msg`Every walk has to leave the start and enter the target, so none can keep above ${v.value}. That is the first estimate.`,
    highest: msg`Every walk has to leave the start and enter the target, so none can keep below ${v.value}. That is the first estimate.`,
    step: msg`Every walk has to leave the start and enter the target, so it needs a step of ${v.value} or more. That is the first estimate.`,
    cost: msg`Every route has to leave the start and enter the target, so it needs an arc that costs ${v.value} or more. That is the first estimate.`,
    capacity: msg`Every route has to leave the start and enter the target, so none can carry more than ${v.value}. That is the first estimate.`
  })),
  reach: by<Scored & { count: number }>((v) => ({
    lowest: marked`Keeping to cells of ${v.value} or more, we ${reach} ${counted(v.count, 'cell')}.`,
    highest: marked`Keeping to cells of ${v.value} or less, we ${reach} ${counted(v.count, 'cell')}.`,
    step: marked`With steps of ${v.value} or less, we ${reach} ${counted(v.count, 'cell')}.`,
    cost: marked`Over arcs that cost ${v.value} or less, we ${reach} ${counted(v.count, 'vertex', 'vertices')}.`,
    capacity: marked`Over arcs of ${v.value} or more, we ${reach} ${counted(v.count, 'vertex', 'vertices')}.`
  })),
  stuck: by<Scored>((v) => ({
    lowest: marked`The highest ${wayOut} is a cell of ${v.value}, so the estimate falls to ${v.value}.`,
    highest: marked`The lowest ${wayOut} is a cell of ${v.value}, so the estimate rises to ${v.value}.`,
    step: marked`The gentlest ${wayOut} is a step of ${v.value}, so the estimate rises to ${v.value}.`,
    cost: marked`The cheapest ${wayOut} costs ${v.value}, so the estimate rises to ${v.value}.`,
    capacity: marked`The ${term.widestWayOut} takes ${v.value}, so the estimate falls to ${v.value}.`
  })),
  arrives: () => msg`That includes the target.`,
  answer: by<Scored>((v) => ({
    lowest: marked`This ${walk} never goes below ${v.value}, and no walk keeps higher.`,
    highest: marked`This ${walk} never goes above ${v.value}, and no walk keeps lower.`,
    step: marked`This ${walk} has no step steeper than ${v.value}, and no walk is gentler.`,
    cost: marked`No arc of this ${term.optimalRoute} costs more than ${v.value}, and no route does better.`,
    capacity: marked`This ${term.optimalRoute} carries ${v.value}, and no route carries more.`
  })),
  noRoute: () => msg`No arc leads any further, so there is no route to the target.`,
  sameEnds: () => msg`The start is the target, so there is nowhere to go.`,
  lastGood: () => msg`The picture and the answer are those of the last text that could be read.`,
  invitation: () => msg`Press Play to see why.`,

  firstTitle: (v: { value: string }) => msg`The first estimate · ${v.value}`,
  iterationTitle: (v: { t: number; value: string }) => msg`Iteration ${v.t} · estimate ${v.value}`,
  answerTitle: () => msg`The answer`,
  firstNote: () => msg`first estimate`,
  wayOutNote: () => msg`best way out`,
  criticalNote: by<{ goal: Goal }>(() => ({
    lowest: msg`lowest cell`,
    highest: msg`highest cell`,
    step: msg`steepest step`,
    cost: msg`greatest cost`,
    capacity: msg`critical arc`
  })),
  start: () => msg`start`,
  target: () => msg`target`,
  grid: (v: { rows: number; columns: number }) => msg`A grid of ${v.rows} × ${v.columns} cells.`,
  cell: (v: { row: number; column: number; height: number }) =>
    msg`Row ${v.row}, column ${v.column}: ${v.height}.`
});

type Place = { row: number; column: number; text: string };

export const inputNote = defineMessages('disguiseNote', {
  size: () => msg`The first line was taken for the grid’s size.`,
  mayBeSize: () => msg`The first line was taken for a row. If it is the grid’s size, delete it.`,
  digits: () =>
    msg`Each digit was taken for a cell. For one column of numbers, put each in brackets.`
});

export const inputError = defineMessages('disguiseError', {
  noGrid: () => msg`There is no grid yet. Type rows of numbers, or paste them.`,
  ragged: (v: { row: number; length: number; usual: number }) =>
    msg`Row ${v.row} has ${counted(v.length, 'number')}, where ${v.usual} are expected. Every row of a grid must be equally long.`,
  brackets: (v: { row: number; isOpen: boolean }) =>
    v.isOpen
      ? msg`The text stops in row ${v.row} with a bracket still open, so it may have been cut short.`
      : msg`After row ${v.row}, a bracket closes that was never opened.`,
  blank: (v: Place) => msg`Row ${v.row}, column ${v.column} is blank. Every cell needs a height.`,
  notNumber: (v: Place) =>
    msg`Row ${v.row}, column ${v.column} is ${quoted(v.text)}, which is not a height.`,
  comma: (v: Place) =>
    msg`Row ${v.row}, column ${v.column} is ${quoted(v.text)}, whose comma may mark thousands or decimals. Write it without one.`,
  tooLarge: (v: { rows: number; columns: number; limit: number }) =>
    msg`This grid has ${grouped(v.rows)} × ${grouped(v.columns)} cells, and the most is ${v.limit} × ${v.limit}.`,

  noArcs: () => msg`There are no arcs yet. Type one to a line, as in “A B 7”.`,
  notArc: (v: { line: number; text: string }) =>
    msg`Line ${v.line} has ${quoted(v.text)}, which is not two vertices and a cost, as in “A B 7”.`,
  oneVertex: () => msg`A route needs at least two vertices.`,
  tooManyVertices: (v: { size: number; limit: number }) =>
    msg`This list has ${grouped(v.size)} vertices, and the most here is ${v.limit}.`
});
