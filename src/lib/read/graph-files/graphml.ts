import { InputError } from '../../network/input-error.js';
import type { Network } from '../../network/network.js';
import { chosenGraph, type Context } from '../context.js';
import { readError, readNote } from '../messages.js';
import { enclosing, walkXml, type Element } from '../text/xml.js';
import { AttributedGraph, type Attributes, type Edge } from './attributed-graph.js';
import { drawnAs, withoutTags } from './markup.js';

const HINTS = /^(model_\w+|arrayStyle\w+|fontsize|penwidth|thickness|r|g|b|alpha)$/i;
/** An edge's XML attributes that are its structure, and not its data. */
const STRUCTURE = /^(source|target|(source|target)port|directed|isDirect|useWeight|xmlns.*)$/;
const NAMES = [/^label$/i, /^name$/i, /^mainText$/];

const isFalse = (word = ''): boolean => /^(false|0)$/i.test(word.trim());

const ownAttributes = ({ attributes }: Element, skipped: RegExp): Attributes =>
  new Map(
    Object.entries(attributes).filter(
      (entry): entry is [string, string] => !!entry[1] && !skipped.test(entry[0])
    )
  );

/** yEd gives a node or an edge any number of labels, some of them empty. */
function addLabel(attributes: Attributes, written: string): void {
  const text = /^\s*<html>/i.test(written) ? withoutTags(written) : written.trim();
  const name = ['yEd label', 'label 2', 'label 3', 'label 4'].find((name) => !attributes.has(name));
  if (text && name) attributes.set(name, text);
}

class Document {
  readonly graphs: { name?: string; graph: AttributedGraph; hyperedges: number }[] = [];
  readonly #keyNames = new Map<string | undefined, string>();
  readonly #defaults = { node: new Map() as Attributes, edge: new Map() as Attributes };
  /** The arrowheads of the edge that is open. */
  #arrows?: Element['attributes'];

  open(element: Element): void {
    const { tag, attributes } = element;
    const current = this.graphs.at(-1);
    if (tag === 'key')
      this.#keyNames.set(attributes.id, attributes['attr.name'] ?? attributes.id ?? '');
    else if (tag === 'graph' && !enclosing(element, 'graph'))
      this.graphs.push({ name: attributes.id, graph: new AttributedGraph(), hyperedges: 0 });
    else if (tag === 'hyperedge' && current) current.hyperedges++;
    else if (tag === 'Arrows') this.#arrows = attributes;
    else if ((tag === 'node' || tag === 'edge') && element.parent?.tag === 'graph') {
      element.data = ownAttributes(element, STRUCTURE);
      if (tag === 'node') current!.graph.declare(attributes.id ?? '');
      this.#arrows = undefined;
    }
  }

  close(element: Element): void {
    const { tag, attributes, parent } = element;
    const text = element.text.trim();
    const owner = enclosing(element, 'node', 'edge', 'graph', 'port')?.data;
    if (element.data) this.#finish(element, element.data);
    else if (tag === 'default' && parent?.tag === 'key' && text) {
      const scope = parent.attributes.for ?? 'all';
      for (const kind of ['node', 'edge'] as const)
        if (scope === kind || scope === 'all')
          this.#defaults[kind].set(this.#keyNames.get(parent.attributes.id)!, text);
    } else if (!owner) return;
    else if (tag === 'data' && text)
      owner.set(this.#keyNames.get(attributes.key) ?? attributes.key ?? '', text);
    else if (/^(Node|Edge)?Label(\.Text)?$/.test(tag)) addLabel(owner, attributes.Text ?? text);
    else if (tag === 'Geometry' || tag === 'RectD')
      for (const [side, value] of Object.entries(attributes))
        owner.set(`Geometry ${side.toLowerCase()}`, value!);
  }

  #finish(element: Element, own: Attributes): void {
    const { graph } = this.graphs.at(-1)!;
    const { id = '', source = '', target = '', directed, isDirect, useWeight } = element.attributes;
    const [drawn, isSecond] = [own.get('yEd label'), own.has('label') && element.tag === 'edge'];
    if (drawn) own.set(isSecond ? 'label 1' : 'label', drawn).delete('yEd label');
    const attributes = new Map([...this.#defaults[element.tag as 'node' | 'edge'], ...own]);
    if (element.tag === 'node') {
      const names = NAMES.map((pattern) => [...own].find(([key]) => pattern.test(key))?.[1]);
      for (const axis of ['X', 'Y'])
        if (own.has(`position${axis}`))
          attributes.set(`Geometry ${axis.toLowerCase()}`, own.get(`position${axis}`)!);
      return graph.declare(id, names.find(Boolean), attributes);
    }
    if (isFalse(useWeight)) attributes.delete('weight');
    const stated = directed ?? isDirect;
    const { edgedefault } = element.parent!.attributes;
    const byDefault = edgedefault ? edgedefault === 'undirected' : undefined;
    const twoWay = stated ? isFalse(stated) : byDefault;
    const edge: Edge = { tail: source, head: target, twoWay, attributes };
    const [atTail, atHead] = ['source', 'target'].map(
      (end) => (this.#arrows?.[end] ?? 'none') !== 'none'
    );
    graph.add(this.#arrows ? drawnAs(edge, atTail, atHead) : edge);
  }
}

export function readGraphml(text: string | Iterable<string>, context: Context): Network {
  const document = new Document();
  walkXml(text, {}, document);
  const { graphs } = document;
  if (!graphs.length) throw new InputError(readError.graphmlNoGraph());
  const { graph, hyperedges } = chosenGraph(graphs, context);
  if (hyperedges) context.found.notes.push(readNote.hyperedges(hyperedges));
  return graph.toNetwork({ format: 'graphml', hints: HINTS }, context);
}
