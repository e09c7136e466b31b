import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { allOf } from './rewrite.js';

/** @typedef {import('./rewrite.js').Element} Element */

/**
 * The numbers that a message spells out, whatever its decimal mark and however many plurals repeat them.
 * @param {Element[]} elements
 */
const figuresIn = (elements) =>
  [
    ...new Set(
      elements.flatMap((element) =>
        element.type === TYPE.literal
          ? (element.value.replace(/(?<=\d)[.,\u00a0](?=\d)/g, '').match(/\d+/g) ?? [])
          : []
      )
    )
  ]
    .sort()
    .join(', ');

/**
 * @param {Element} element
 * @param {import('./extract.js').SourceMessage} message
 * @param {string} language
 * @returns {string | undefined}
 */
function faultOf(element, { slots, form }, language) {
  if (element.type === TYPE.literal || element.type === TYPE.pound) return undefined;
  const { value: name } = element;
  const kind = slots.get(name)?.kind;
  if (!kind) return `The English has no {${name}}.`;
  const allowed = {
    value: form === 'marked' ? [TYPE.argument, TYPE.tag] : [TYPE.argument],
    number: [TYPE.argument, TYPE.number, TYPE.plural],
    test: [TYPE.select],
    mark: [TYPE.tag],
    element: [TYPE.tag],
    markup: [TYPE.argument]
  }[kind];
  if (!allowed.includes(element.type))
    return `{${name}} is a ${kind}, and cannot be used as a ${TYPE[element.type]}.`;
  if (element.type === TYPE.select && !element.options.true) return `{${name}} lacks its "true".`;
  if (
    element.type !== TYPE.plural ||
    Object.keys(element.options).every((key) => /^(=|other)/.test(key))
  )
    return undefined;
  const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
  const missing = pluralCategories.filter((key) => !element.options[key]);
  return missing.length ? `The plural of {${name}} lacks "${missing.join('", "')}".` : undefined;
}

/**
 * What keeps a translation from saying what its English says.
 * @param {import('./extract.js').SourceMessage} message
 * @param {string | undefined} translation
 * @param {string} language
 * @returns {string[]}
 */
export function faultsOf(message, translation, language) {
  if (!translation) return ['It has no translation.'];
  let elements;
  try {
    elements = allOf(parse(translation));
  } catch (error) {
    return [`It is not an ICU message: ${/** @type {Error} */ (error).message}.`];
  }
  const names = elements.map(
    (element) => element.type !== TYPE.literal && 'value' in element && element.value
  );
  const [figures, english] = [elements, allOf(parse(message.id))].map(figuresIn);
  return [
    ...elements.flatMap((element) => faultOf(element, message, language) ?? []),
    ...[...message.slots.keys()]
      .filter((name) => !names.includes(name))
      .map((name) => `It leaves out {${name}}.`),
    ...(figures === english
      ? []
      : [`Its figures are [${figures}], and the English has [${english}].`])
  ];
}
