// Logic reports a kind and its values. A catalogue beside that logic makes each kind's whole sentence.

/** Plain data, so it can be sent from a worker and stored. */
export interface Message<Values = unknown> {
  kind: string;
  values?: Values;
}

/** Some words of a sentence. Those with a role wear the colour of what they name in the picture. */
export interface Span {
  text: string;
  role?: string;
}

/** A sentence: plain text, or else made by `marked`. */
export type Words = string | readonly Span[];

/** One message, or several that are said in turn. */
export type Messages = Message | readonly Message[];

type Catalogue = Record<string, (values: never) => Words>;

/** Makes the messages of one kind, and tells them from others. */
type Kind<Values extends unknown[]> = ((...values: Values) => Message<Values[0]>) & {
  is: (message?: Message) => message is Message<Values[0]> & { values: Values[0] };
};

const sentences = new Map<string, Catalogue[string]>();

/** Takes a sentence for each kind of message, and gives a maker for each. The kinds are `area.name`. */
export function defineMessages<Sentences extends Catalogue>(
  area: string,
  catalogue: Sentences
): { [Name in keyof Sentences]: Kind<Parameters<Sentences[Name]>> } {
  const makers = Object.entries(catalogue).map(([name, sentence]) => {
    const kind = `${area}.${name}`;
    sentences.set(kind, sentence);
    const make = (values?: unknown): Message =>
      values === undefined ? { kind } : { kind, values };
    return [name, Object.assign(make, { is: (message?: Message) => message?.kind === kind })];
  });
  return Object.fromEntries(makers);
}

/** A template of words for a person to read. The build for another language puts its translation in its place. */
export const msg = (texts: TemplateStringsArray, ...values: (string | number)[]): string =>
  texts.reduce((whole, text, at) => whole + values[at - 1] + text);

/** In an ordinary template they would come out as “[object Object]”. */
const onlyForMarked = (spans: Span[]): Span[] =>
  Object.defineProperty(spans, 'toString', {
    value() {
      throw new Error('A template that holds coloured words needs the tag `marked`.');
    }
  });

/** Words that name something in the picture, for a sentence made by `marked`. */
export const mark = (role: string, text: string): Span[] => onlyForMarked([{ text, role }]);

/** A name or a value from a program. */
export const code = (text: string): Span[] => mark('code', text);

const toSpans = (words: Words): readonly Span[] =>
  typeof words === 'string' ? [{ text: words }] : words;

/** Like `msg`, but it keeps its marked words apart from the rest, so that no name can pass for a mark. */
export const marked = (texts: TemplateStringsArray, ...values: (Words | number)[]): Span[] =>
  onlyForMarked(
    texts.flatMap((text, at) => {
      const value = values[at] ?? '';
      return [{ text }, ...toSpans(typeof value === 'number' ? `${value}` : value)];
    })
  );

function wordsOf({ kind, values }: Message): Words {
  const sentence = sentences.get(kind);
  if (!sentence) throw new Error(`No catalogue that has been loaded has the message "${kind}".`);
  return sentence(values as never);
}

/** The words in the fewest spans. */
export function spansOf(messages: Messages): Span[] {
  const spans: Span[] = [];
  [messages].flat().forEach((message, at) => {
    for (const span of [{ text: at ? ' ' : '' }, ...toSpans(wordsOf(message))]) {
      const last = spans.at(-1);
      if (last && !last.role && !span.role) last.text += span.text;
      else if (span.text) spans.push({ ...span });
    }
  });
  return spans;
}

export const textOf = (messages: Messages): string =>
  spansOf(messages)
    .map(({ text }) => text)
    .join('');
