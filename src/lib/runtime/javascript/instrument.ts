// Adds calls to a program that tell what it does. No line moves, so errors keep their numbers.
import { msg } from '$lib/messages/message';
import { parse, type AnyNode, type Function as FunctionNode, type Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import MagicString from 'magic-string';

/** The name by which the added calls reach the recorder. */
export const HOOKS = '__hooks';

interface Declaration {
  name: string;
  at: number;
  scope: AnyNode;
}

const isFunction = (node: AnyNode): node is AnyNode & FunctionNode => /Function/.test(node.type);
const isLoop = ({ type }: AnyNode): boolean => /^(For|While|DoWhile)/.test(type);
const isBlock = (node: AnyNode): boolean =>
  isFunction(node) || /^(For|Block|Program|Switch(?!Case)|Catch)/.test(node.type);
const lineOf = (node: AnyNode): number => node.loc!.start.line;

function namesIn(pattern: AnyNode | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn);
  if (pattern?.type === 'ObjectPattern') return pattern.properties.flatMap(namesIn);
  if (pattern?.type === 'Property') return namesIn(pattern.value);
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left);
  return pattern?.type === 'RestElement' ? namesIn(pattern.argument) : [];
}

function declarationsIn(tree: Program): Declaration[] {
  const found: Declaration[] = [];
  fullAncestor(tree, (node, _, ancestors) => {
    const declare = (patterns: AnyNode[], scope: AnyNode = tree): void =>
      void found.push(
        ...patterns.flatMap(namesIn).map((name) => ({ name, at: node.start, scope }))
      );
    if (isFunction(node)) declare(node.params, node);
    if (node.type === 'VariableDeclaration')
      declare(
        node.declarations.map(({ id }) => id),
        ancestors.findLast(node.kind === 'var' ? isFunction : isBlock)
      );
  });
  return found.sort((a, b) => a.at - b.at);
}

/** Nothing for a callback, whose work counts as part of the line that holds it. */
function nameOf(node: FunctionNode, parent: AnyNode): string | undefined {
  const label =
    parent.type === 'VariableDeclarator' ? parent.id : 'key' in parent ? parent.key : undefined;
  return node.id?.name ?? namesIn(label ?? null)[0];
}

/** It throws acorn's `SyntaxError`. With `isTraced` each statement reports; otherwise loops and calls are only counted. */
export function instrument(source: string, isTraced: boolean): string {
  const tree = parse(source, {
    ecmaVersion: 'latest',
    locations: true,
    allowImportExportEverywhere: true,
    preserveParens: true
  });
  const code = new MagicString(source);
  const declarations = isTraced ? declarationsIn(tree) : [];

  // Inner nodes are visited first, so an outer node's text goes round theirs.
  const surround = ({ start, end }: AnyNode, before: string, after = ''): void =>
    void code.prependRight(start, before).appendLeft(end, after);

  /** Each variable is read by a function of its own, since one that is not yet set throws. */
  function report(event: string, line: number, at: number): string {
    const names = declarations
      .filter((each) => each.at <= at && each.scope.start <= at && at < each.scope.end)
      .map(({ name }) => `['${name}',()=>${name}]`);
    return `${HOOKS}.${event}(__call,${line},[${[...new Set(names)]}]`;
  }

  function markFunction(node: FunctionNode, parent: AnyNode): void {
    const { body } = node;
    const line = lineOf(node as AnyNode);
    const name = nameOf(node, parent) ?? (node.expression ? undefined : '');
    const tick = `${HOOKS}.tick(${line})`;
    if (!isTraced || name === undefined) {
      if (node.expression) surround(body, `(${tick},`, ')');
      else code.appendLeft(body.start + 1, `${tick};`);
      return;
    }
    const entry = `${tick};const __call=${HOOKS}.begin('${name}');${report('enter', line, body.start)});`;
    if (node.expression)
      surround(body, `{${entry}return ${report('leave', lineOf(body), body.start)},`, ')}');
    else code.appendLeft(body.start + 1, entry);
  }

  /** Each part tells which code to name if it is true, and which if it is false. */
  function markTest(test: AnyNode, at: number): void {
    const operator = test.type === 'LogicalExpression' ? test.operator : '';
    const partsOf = (node: AnyNode): AnyNode[] =>
      node.type === 'LogicalExpression' && node.operator === operator
        ? [node.left, node.right].flatMap(partsOf)
        : [node];
    const quoted = ({ start, end }: AnyNode): string =>
      JSON.stringify(source.slice(start, end).replace(/\s+/g, ' '));
    for (const part of partsOf(test)) {
      const names = [operator === '||' ? part : test, operator === '&&' ? part : test].map(quoted);
      surround(part, `${HOOKS}.reason((`, `),${names})`);
    }
    surround(test, `${report('tested', lineOf(test), at)},(`, '))');
  }

  function markStatement(node: AnyNode, parent: AnyNode): void {
    const line = lineOf(node);
    const ran = `${report('ran', line, node.end - 1)});`;
    const isInHeader = isLoop(parent) && 'body' in parent && parent.body !== node;
    if (node.type === 'ReturnStatement' && node.argument)
      surround(node.argument, ` ${report('leave', line, node.start)},(`, '))');
    else if (/^(Return|Break|Continue|Throw)Statement/.test(node.type))
      surround(node, `{${ran}`, '}');
    else if (node.type === 'ExpressionStatement' && !node.directive)
      surround(node, '{', `;${ran}}`);
    else if (node.type === 'VariableDeclaration' && !isInHeader)
      // Braces would end the scope of a `let`, and only a `var` can stand where they are needed.
      surround(node, node.kind === 'var' ? '{' : '', node.kind === 'var' ? `;${ran}}` : `;${ran}`);
    else if (/^(If|While|DoWhile)Statement/.test(node.type) && 'test' in node && node.test)
      markTest(node.test, node.start);
  }

  fullAncestor(tree, (node, _, ancestors) => {
    const parent = ancestors.at(-2) ?? tree;
    if (isFunction(node)) markFunction(node, parent);
    else if (isTraced && ancestors.some(isFunction)) markStatement(node, parent);
    if (isLoop(node) && 'body' in node) {
      const [body, line] = [node.body as AnyNode, lineOf(node)];
      const hasRounds = isTraced && node.type.startsWith('For') && ancestors.some(isFunction);
      const round = hasRounds ? `${report('round', line, body.start - 1)});` : '';
      surround(body, `{${HOOKS}.tick(${line});${round}`, '}');
    }
    if (node.type === 'ImportDeclaration')
      throw Object.assign(new SyntaxError(msg`There are no modules to import here`), {
        loc: node.loc!.start
      });
    // A program that was written as a module runs as it is.
    if (/^Export(Named|Default)/.test(node.type) && 'declaration' in node)
      code.update(node.start, node.declaration?.start ?? node.end, '');
  });
  return code.toString();
}
