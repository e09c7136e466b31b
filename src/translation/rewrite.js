// Puts a language's sentences into a source file, in place of the English.
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { messagesIn } from './extract.js';

/** @typedef {import('@formatjs/icu-messageformat-parser').MessageFormatElement} Element */
/** @typedef {import('./extract.js').SourceMessage} SourceMessage */

const IMPORT = "import * as __translated from '/src/lib/messages/translated.ts';";

/**
 * Each element of a message, and those inside it.
 * @param {Element[]} elements
 * @returns {Element[]}
 */
export const allOf = (elements) =>
  elements.flatMap((element) => [
    element,
    ...allOf('children' in element ? element.children : []),
    ...Object.values('options' in element ? element.options : {}).flatMap(({ value }) =>
      allOf(value)
    )
  ]);

/** @param {string} text */
const asMarkup = (text) => text.replace(/[&<>{}"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/**
 * @param {string} source
 * @param {string} file
 * @param {(id: string) => string | undefined} translationOf A message without one stays English.
 * @returns {string | undefined} nothing for a file without messages
 */
export function rewrite(source, file, translationOf) {
  const messages = messagesIn(source, file).sort((a, b) => a.start - b.start || b.end - a.end);
  if (!messages.length) return undefined;
  let needsImport = false;

  /**
   * A stretch of the source, with its messages translated.
   * @param {{ start: number, end: number }} range
   * @param {SourceMessage} [within]
   * @returns {string}
   */
  function copy({ start, end }, within) {
    let [text, at] = ['', start];
    for (const message of messages) {
      if (message === within || message.start < at || message.end > end) continue;
      text += source.slice(at, message.start) + translate(message);
      at = message.end;
    }
    return text + source.slice(at, end);
  }

  /** @param {SourceMessage} message */
  function translate(message) {
    const elements = parse(translationOf(message.id) ?? message.id);
    if (message.form === 'markup') return markup(elements, message);
    const code = expression(elements, message);
    return message.form === 'attribute' ? `{${code}}` : code;
  }

  /**
   * @param {Element[]} elements
   * @param {SourceMessage} message
   */
  function expression(elements, message) {
    const isMarked = message.form === 'marked';
    if (!isMarked && elements.every(({ type }) => type === TYPE.literal))
      return JSON.stringify(
        elements.map((element) => 'value' in element && element.value).join('')
      );
    /** @type {Map<string, string>} */
    const values = new Map();
    for (const element of allOf(elements)) {
      if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
      const slot = message.slots.get(element.value);
      if (!slot) throw new Error(`${file}: "${message.id}" has no value "${element.value}".`);
      const code = `(${copy(slot.node, message)})`;
      if (element.type === TYPE.tag) {
        // A word may stand both as it is and declined, so its tag needs a name apart.
        element.value = `<${element.value}>`;
        values.set(
          element.value,
          `__translated.colour(${slot.kind === 'mark' ? code : `${code}[0].role`})`
        );
      } else if (slot.kind === 'value') values.set(element.value, `__translated.written(${code})`);
      else values.set(element.value, slot.kind === 'test' ? `!!${code}` : code);
    }
    needsImport = true;
    const getters = [...values].map(([name, code]) => `${JSON.stringify(name)}: () => ${code}`);
    return `__translated.${isMarked ? 'spans' : 'text'}(${JSON.stringify(elements)}, {${getters}})`;
  }

  /**
   * @param {Element[]} elements
   * @param {SourceMessage} message
   * @returns {string}
   */
  function markup(elements, message) {
    const parts = elements.map((element) => {
      if (element.type === TYPE.literal) return asMarkup(element.value);
      const slot = 'value' in element ? message.slots.get(element.value) : undefined;
      if (slot?.kind === 'markup') return copy(slot.node, message);
      if (slot?.kind !== 'element' || element.type !== TYPE.tag)
        return `{${expression([element], message)}}`;
      const { start, name, fragment } = slot.node;
      const opening = copy({ start, end: fragment.nodes[0].start }, message);
      return `${opening}${markup(element.children, message)}</${name}>`;
    });
    return parts.join('');
  }

  const code = copy({ start: 0, end: source.length });
  if (!needsImport) return code;
  if (!file.endsWith('.svelte')) return IMPORT + code;
  const script = /^<script\b(?:[^>"]|"[^"]*")*>/m;
  return script.test(code)
    ? code.replace(script, `$&${IMPORT}`)
    : `<script>${IMPORT}</script>${code}`;
}
