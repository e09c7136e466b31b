import { decodeHTMLStrict } from 'entities/decode';

/** GML and HTML labels write letters beyond ASCII as `&#252;` or `&uuml;`. */
export const withoutEntities = (text: string): string => decodeHTMLStrict(text);

/** The words of an HTML label. */
export const withoutTags = (html: string): string =>
  withoutEntities(
    html.replace(/<(br|\/td|\/tr|\/p)\b[^<>]*>/gi, ' ').replace(/<\/?[a-z][^<>]*>/gi, '')
  ).trim();

/** Sets which way an edge runs, from the arrowheads that are drawn at its two ends. */
export function drawnAs<E extends { tail: string; head: string }>(
  edge: E,
  atTail: boolean,
  atHead: boolean
): E & { twoWay: boolean } {
  if (atTail && !atHead) [edge.tail, edge.head] = [edge.head, edge.tail];
  return Object.assign(edge, { twoWay: atTail === atHead });
}
