// What each download leaves out of a document, so that it can say so.

import { listed } from '$lib/messages/format';
import { problemOf, type NetworkDocument } from '../document/document';

function sentence(
  doc: NetworkDocument,
  affecting: (string | false | undefined)[],
  others: (string | false | undefined)[]
): string {
  const { whatIfs, need, positions } = problemOf(doc);
  const [first, rest] = [
    [...affecting, !!whatIfs.length && 'your what-ifs'],
    [...others, !!need && 'the load', positions && 'the drawing', 'the ends']
  ].map((parts) => parts.filter((part): part is string => !!part));
  const warning = first.length ? ', so it may give another answer' : '';
  return `Leaves out ${listed([...first, ...rest], 9)}${warning}.`;
}

/** `isList` says that the user's text is a list, whose other columns a matrix has no place for. */
export const leftOutOfCsv = (doc: NetworkDocument, isList: boolean): string =>
  sentence(doc, [doc.network.zones && 'the zones'], [isList && 'your list’s other columns']);

export function leftOutOfList(doc: NetworkDocument): string {
  const { undirected, ...others } = doc.options;
  const hasChoices = Object.values(others).some(Boolean);
  return sentence(doc, [undirected && 'Two-way', hasChoices && 'how you had it read'], []);
}
