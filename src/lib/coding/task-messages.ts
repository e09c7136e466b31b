// What each task asks, and the help that it offers.
import { code, defineMessages, marked, msg, type Message } from '$lib/messages/message';
import { term } from '$lib/messages/terms';
import { functionName, headingOf, type Assignment, type Task } from './tasks';

const [c, p] = [code('c'), code('p')];
const [start, target, reached] = ['start', 'target', 'reached'].map(code);

export const taskName = defineMessages('taskName', {
  'first-estimate': () => msg`First estimate`,
  'reached-set': () => msg`Reached set`,
  'way-out': () => msg`Way out`,
  widest: () => msg`The whole method`,
  route: () => msg`The route`
});

const asks = defineMessages('taskAsks', {
  'first-estimate': (heading: string) =>
    marked`Write ${code(heading)}. It returns the smaller of two capacities: that of the widest arc from ${start}, and that of the widest arc into ${target}.`,
  'reached-set': (heading: string) =>
    marked`Write ${code(heading)}. It returns the set of all vertices that can be reached from ${start} over arcs of capacity ${p} or more, with ${start} itself. ${p} is above 0.`,
  'way-out': (heading: string) =>
    marked`Write ${code(heading)}. It returns the capacity of the widest arc that starts in the set ${reached} and ends outside it, or 0 if there is none.`,
  widest: (heading: string) =>
    marked`Write ${code(heading)}. It returns the greatest capacity of a route from ${start} to ${target}, or 0 if there is no route. Any right algorithm passes.`,
  route: (heading: string) =>
    marked`Write ${code(heading)}. It returns any one optimal route, as a list of vertices from ${start} to ${target}, or an empty list if there is no route.`
});

export const statementOf = (assignment: Assignment): Message =>
  asks[assignment.task](headingOf(assignment));

export const say = defineMessages('coding', {
  matrix: () =>
    marked`Vertices count from 0, and ${code('c[i][j]')} is the capacity of the arc from i to j, or 0 if there is none.`,
  yourCode: () => msg`Write your code here.`,

  rowAndColumn: () =>
    marked`The arcs from ${start} fill one row of ${c}, and the arcs into ${target} fill one column.`,
  column: () =>
    marked`The row is ${code('c[start]')}. For the column, go through all the rows, and take ${code('row[target]')} from each.`,
  tighter: () => msg`Find the largest entry of each, and return the smaller of the two.`,

  twoCollections: () =>
    marked`Keep the ${term.reachedSet}, and beside it a list of the reached vertices whose rows you have not read yet. Both begin with ${start}.`,
  readRow: () =>
    marked`Take a vertex i off the list, and read its row. If ${code('c[i][j]')} is at least ${p} and j is new, add j to the set and to the list.`,
  untilEmpty: () => msg`Go on until the list is empty, and then return the set.`,

  whereWaysOut: () =>
    marked`A ${term.wayOut} stands in the row of a vertex that is in ${reached}, and in the column of a vertex that is not.`,
  twoLoops: () =>
    marked`Loop over each i in ${reached} and each j outside it, and keep the largest ${code('c[i][j]')}. If you begin with 0, that is also the answer when there is no way out.`,

  beginWith: (name: string) =>
    marked`Begin with the estimate ${p} that ${code(name)} gives. No route can carry more.`,
  tryEstimate: (name: string) =>
    marked`Find the ${term.reachedSet} for ${p} with ${code(name)}. If ${target} is in it, ${p} is the answer.`,
  lower: (name: string) =>
    marked`Otherwise lower ${p} to the ${term.widestWayOut}, which ${code(name)} gives, and try again. Once ${p} is 0, there is no route.`,

  capacityFirst: (name: string) =>
    marked`First find the greatest capacity ${p} with ${code(name)}. Every route over arcs of ${p} or more is optimal.`,
  parents: () =>
    marked`Search from ${start} over those arcs. Whenever you reach a new vertex, note the vertex that you came from.`,
  walkBack: () =>
    marked`Follow those notes back from ${target} to ${start}, and turn the list round.`
});

export function hintsFor({ task, language }: Assignment): Message[] {
  const nameOf = (other: Task): string => functionName({ task: other, language });
  return {
    'first-estimate': [say.rowAndColumn(), say.column(), say.tighter()],
    'reached-set': [say.twoCollections(), say.readRow(), say.untilEmpty()],
    'way-out': [say.whereWaysOut(), say.twoLoops()],
    widest: [
      say.beginWith(nameOf('first-estimate')),
      say.tryEstimate(nameOf('reached-set')),
      say.lower(nameOf('way-out'))
    ],
    route: [say.capacityFirst(nameOf('widest')), say.parents(), say.walkBack()]
  }[task];
}
