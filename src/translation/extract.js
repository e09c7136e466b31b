// Finds a source file's words, and writes each sentence as an ICU message, with its counts and conditions inside it.
import { parse } from 'svelte/compiler';
import { parseAst } from 'vite';

/** @typedef {any} Node A node of a script's or a component's syntax tree. */

/**
 * What a name in a message stands for. A `value` is written as it is, a `number` may choose a plural, and a `test`
 * chooses a wording. A `mark` colours its words, an `element` wraps them, and `markup` stands between them.
 * @typedef {{ kind: 'value' | 'number' | 'test' | 'mark' | 'element' | 'markup', node: Node }} Slot
 */

/**
 * @typedef {object} SourceMessage
 * @property {string} id its English
 * @property {'msg' | 'marked' | 'markup' | 'attribute'} form
 * @property {number} start
 * @property {number} end
 * @property {Map<string, Slot>} slots
 */

const WORDED_ATTRIBUTES = /^(aria-(label|valuetext)|title|placeholder|alt|label)$/;
const INLINE_ELEMENTS = /^(a|b|i|em|strong|code|kbd|sub|sup)$/;

/** @param {string} text */
const hasWords = (text) => /[A-Za-z]{2}|[“”]/.test(text.replace(/\b(min|max)\b/g, ''));

/** @param {string} text */
const escaped = (text) => text.replaceAll("'", "''").replace(/[{}<]+/g, "'$&'");

/** @param {Node} node */
const tagOf = (node) => (node.type === 'TaggedTemplateExpression' ? node.tag.name : undefined);

/** @param {Node} node */
const calleeOf = (node) => (node.type === 'CallExpression' ? node.callee.name : undefined);

/**
 * The text that an expression spells out itself, or nothing if it only computes one.
 * @param {Node} node
 * @returns {string | undefined}
 */
function textIn(node) {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (/^(msg|marked)$/.test(tagOf(node))) return textIn(node.quasi);
  if (calleeOf(node) === 'counted') return textIn(node.arguments[1]);
  if (calleeOf(node) === 'mark') return textIn(node.arguments[1]);
  if (node.type === 'LogicalExpression' && node.operator === '&&') return textIn(node.right);
  if (node.type === 'TemplateLiteral') {
    const texts = node.quasis.map((/** @type {Node} */ { value }) => value.cooked);
    return [...texts, ...node.expressions.map(textIn)].join(' ');
  }
  if (node.type !== 'ConditionalExpression') return undefined;
  if (node.alternate.name === 'undefined') return undefined;
  const branches = [textIn(node.consequent), textIn(node.alternate)];
  return branches.some((text) => text !== undefined) ? branches.join(' ') : undefined;
}

/**
 * A name that tells a translator what an expression is about.
 * @param {Node} node
 * @returns {string | undefined}
 */
function nameOf(node) {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'MemberExpression':
      return node.computed || /^(length|name)$/.test(node.property.name)
        ? nameOf(node.object)?.replace(/^v$/, node.property.name ?? 'value')
        : node.property.name;
    case 'CallExpression': {
      const callee = nameOf(node.callee.object ?? node.callee);
      if (node.callee.object || callee?.length === 1) return callee;
      const names = node.arguments.map(nameOf);
      return (
        names.find((/** @type {string} */ name) => name?.length > 1 && name !== 'network') ?? callee
      );
    }
    default: {
      const inner = node.expression ?? node.argument ?? node.left ?? node.consequent;
      return inner && nameOf(inner);
    }
  }
}

/** One message as it is put together. */
class Draft {
  /** @type {Map<string, Slot>} */
  slots = new Map();

  /** @param {string} source */
  constructor(source) {
    this.source = source;
  }

  /**
   * The same expression gets the same name, wherever it stands in the message.
   * @param {Slot['kind']} kind
   * @param {Node} node
   * @param {string} name
   */
  slot(kind, node, name = nameOf(node) ?? 'value') {
    const code = (/** @type {Node} */ { start, end }) => this.source.slice(start, end);
    const stem =
      kind === 'test' ? name.replace(/^(?!is|has|can)./, (c) => `if${c.toUpperCase()}`) : name;
    for (let count = 1; ; count++) {
      const key = count > 1 ? `${stem}${count}` : stem;
      const known = this.slots.get(key);
      if (known && code(known.node) !== code(node)) continue;
      if (!known || kind === 'number') this.slots.set(key, { kind, node });
      return key;
    }
  }

  /**
   * @param {Node} node
   * @returns {string}
   */
  expression(node) {
    if (calleeOf(node) === 'grouped') return `{${this.slot('number', node.arguments[0])}, number}`;
    if (textIn(node) === undefined) return `{${this.slot('value', node)}}`;
    switch (node.type) {
      case 'Literal':
        return escaped(node.value);
      case 'TaggedTemplateExpression':
        return this.expression(node.quasi);
      case 'TemplateLiteral':
        return node.quasis
          .map((/** @type {Node} */ { value, tail }, /** @type {number} */ at) =>
            tail
              ? escaped(value.cooked)
              : escaped(value.cooked) + this.expression(node.expressions[at])
          )
          .join('');
      case 'LogicalExpression':
        return `{${this.slot('test', node.left)}, select, true {${this.expression(node.right)}} other {}}`;
      case 'ConditionalExpression':
        return this.choice(node);
      default:
        return calleeOf(node) === 'mark' ? this.mark(node) : this.plural(node);
    }
  }

  /** @param {Node} node */
  choice({ test, consequent, alternate }) {
    const head =
      test.operator === '===' && test.right.value === 1
        ? `${this.slot('number', test.left)}, plural, =1`
        : `${this.slot('test', test)}, select, true`;
    return `{${head} {${this.expression(consequent)}} other {${this.expression(alternate)}}}`;
  }

  /** @param {Node} node */
  plural({ arguments: [count, one, many] }) {
    const name = this.slot('number', count);
    const other = many ? this.expression(many) : `${this.expression(one)}s`;
    return `{${name}, plural, one {# ${this.expression(one)}} other {# ${other}}}`;
  }

  /** @param {Node} node */
  mark({ arguments: [role, words] }) {
    const name = this.slot('mark', role, role.value ?? nameOf(role));
    return `<${name}>${this.expression(words)}</${name}>`;
  }

  /**
   * @param {Node[]} nodes of a component's markup, or of an attribute's value
   * @returns {string}
   */
  markup(nodes) {
    const parts = nodes.map((node) => {
      if (node.type === 'Text') return escaped(node.data.replace(/[ \n]+/g, ' '));
      if (node.type === 'ExpressionTag') return this.expression(node.expression);
      if (!isInline(node)) return `{${this.slot('markup', node, node.name ?? 'block')}}`;
      const name = this.slot('element', node, node.name);
      return `<${name}>${this.markup(node.fragment.nodes)}</${name}>`;
    });
    return parts.join('');
  }
}

/** @param {Node} node */
const isInline = (node) => INLINE_ELEMENTS.test(node.name) && node.fragment?.nodes.length > 0;

/** @param {Node} node */
const isWorded = (node) =>
  hasWords(
    node.type === 'ExpressionTag'
      ? (textIn(node.expression) ?? '')
      : node.type === 'Text'
        ? node.data
        : ''
  );

/** @param {Node} node */
const isInSentence = (node) =>
  node.type === 'Text' ? /[^ \n]/.test(node.data) : node.type === 'ExpressionTag' || isInline(node);

/** @param {Node} node */
const isVerbatim = (node) =>
  /^(code|pre|style)$/.test(node.name) ||
  node.attributes?.some((/** @type {Node} */ { name }) => name === 'translate');

/**
 * A component's own properties are words if they begin with a capital.
 * @param {Node} attribute
 * @param {Node} owner
 */
function holdsWords({ name, value }, owner) {
  const nodes = [value].flat();
  const isCapital = owner.type === 'Component' && /^[A-Z]/.test(nodes[0]?.data ?? '');
  return value !== true && (isCapital || WORDED_ATTRIBUTES.test(name)) && nodes.some(isWorded);
}

/**
 * @param {string} source
 * @param {string} file
 * @returns {Node}
 */
export const syntaxOf = (source, file) =>
  file.endsWith('.svelte') ? parse(source, { modern: true }) : parseAst(source, { lang: 'ts' });

/**
 * The messages of a file, each before those in its slots. In a script they are the `msg` and `marked` templates and the
 * calls of `counted`. In markup they are also the text, and the attributes that a person reads.
 * @param {string} source
 * @param {string} file
 * @param {(node: Node, parents: Node[]) => void} [onOther] hears of each node that is no part of a message
 * @returns {SourceMessage[]}
 */
export function messagesIn(source, file, onOther) {
  /** @type {SourceMessage[]} */
  const messages = [];
  /** @type {Node[]} */
  const parents = [];

  /**
   * @param {SourceMessage['form']} form
   * @param {{ start: number, end: number }} range
   * @param {(draft: Draft) => string} write
   */
  function add(form, { start, end }, write) {
    const draft = new Draft(source);
    messages.push({ id: write(draft), form, start, end, slots: draft.slots });
    for (const { kind, node } of draft.slots.values())
      if (kind === 'element') visitAll(node.attributes, node);
      else visit(node);
  }

  /** @param {Node} fragment */
  function addSentence({ nodes }) {
    const [first, last] = [nodes.findIndex(isInSentence), nodes.findLastIndex(isInSentence)];
    const [start, end] = [nodes[first].start, nodes[last].end];
    const text = source.slice(start, end);
    const range = {
      start: start + text.search(/[^ \n]/),
      end: start + text.replace(/[ \n]+$/, '').length
    };
    visit(nodes.slice(0, first));
    add('markup', range, (draft) =>
      draft.markup(nodes.slice(first, last + 1)).replace(/^ | $/g, '')
    );
    visit(nodes.slice(last + 1));
  }

  /**
   * @param {Node[]} nodes
   * @param {Node} parent
   */
  function visitAll(nodes, parent) {
    parents.push(parent);
    nodes.forEach((node) => visit(node));
    parents.pop();
  }

  /** @param {Node} node */
  function visit(node) {
    if (Array.isArray(node)) return node.forEach((each) => visit(each));
    if (!node?.type || node.type === 'StyleSheet' || (node.fragment && isVerbatim(node))) return;
    const tag = tagOf(node);
    if (tag === 'msg' || calleeOf(node) === 'counted') {
      if (textIn(node) === undefined)
        throw new Error(`${file}: \`counted\` needs its noun spelt out.`);
      add('msg', node, (draft) => draft.expression(node));
    } else if (tag === 'marked' && hasWords(textIn(node) ?? '')) {
      add('marked', node, (draft) => draft.expression(node));
    } else if (node.type === 'Fragment' && node.nodes.some(isWorded)) {
      addSentence(node);
    } else if (node.type === 'Attribute' && holdsWords(node, parents.at(-1))) {
      const range = { start: node.start + node.name.length + 1, end: node.end };
      add('attribute', range, (draft) => draft.markup([node.value].flat()));
    } else {
      onOther?.(node, parents);
      // A shorthand's key and value are one node.
      visitAll([...new Set(Object.values(node))], node);
    }
  }

  visit(syntaxOf(source, file));
  return messages;
}
