import { SaxesParser } from 'saxes';
import { InputError } from '../../network/input-error.js';
import { checkDepth } from '../../network/limits.js';
import { readError, type XmlSource } from '../messages.js';

export interface Element {
  /** Without its namespace. */
  tag: string;
  attributes: Record<string, string | undefined>;
  /** The text that stands directly in it, which is whole when it closes. */
  text: string;
  parent?: Element;
  /** For a visitor to gather what stands inside it. */
  data?: Map<string, string>;
}

/** Streams the elements of some XML, so that no tree of them is held. `source` names it in an error. */
export function walkXml(
  xml: string | Iterable<string>,
  source: XmlSource,
  visit: { open?: (element: Element) => void; close?: (element: Element) => void }
): void {
  const parser = new SaxesParser();
  let [current, depth, blankLines] = [undefined as Element | undefined, 0, -1];
  parser.on('error', ({ message }) => {
    const detail = message.replace(/^\d+:\d+: /, '').replace('undefined', 'unknown');
    const line = parser.line + blankLines;
    throw new InputError(readError.brokenXml({ ...source, line, detail: detail.slice(0, 100) }));
  });
  for (const event of ['text', 'cdata'] as const)
    parser.on(event, (piece) => current && (current.text += piece));
  parser.on('opentag', ({ name, attributes }) => {
    // The line breaks between two million children would add up.
    if (current && !/\S/.test(current.text)) current.text = '';
    checkDepth(++depth, () => parser.line + blankLines);
    current = { tag: name.slice(name.indexOf(':') + 1), attributes, text: '', parent: current };
    visit.open?.(current);
  });
  parser.on('closetag', () => {
    visit.close?.(current!);
    [current, depth] = [current!.parent, depth - 1];
  });
  for (const piece of typeof xml === 'string' ? [xml] : xml) {
    // Nothing may come before a declaration.
    const start = blankLines < 0 ? piece.search(/\S|$/) : 0;
    blankLines += piece.slice(0, start).split('\n').length - Number(blankLines >= 0);
    parser.write(piece.slice(start));
  }
  parser.close();
}

/** The nearest element round this one that has one of the tags. */
export function enclosing({ parent }: Element, ...tags: string[]): Element | undefined {
  return !parent || tags.includes(parent.tag) ? parent : enclosing(parent, ...tags);
}
