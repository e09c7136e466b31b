const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  szlig: 'ß',
  oslash: 'ø',
  Oslash: 'Ø',
  aelig: 'æ',
  AElig: 'Æ'
};
const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  cedil: '\u0327'
};

/** GML and HTML labels write letters beyond ASCII as `&#252;` or `&uuml;`. */
export const withoutEntities = (text: string): string =>
  text.replace(/&(#x?)?(\w{1,8});/g, (whole, numeric: string, name: string) => {
    const code = parseInt(name, numeric === '#' ? 10 : 16);
    if (numeric) return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
    return Object.hasOwn(ACCENTS, name.slice(1)) ? name[0] + ACCENTS[name.slice(1)] : whole;
  });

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
