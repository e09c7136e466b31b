import { InputError, quoted } from '$lib/network/input-error';

export const brokenLink = (fault: string): InputError =>
  new InputError(`This link is broken: ${fault}.`);

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw brokenLink(`${quoted(text)} is cut short or wrongly escaped`);
  }
}

/** The `name=value` pairs after a link's #. */
export class LinkFields {
  readonly #raw: Map<string, string>;

  constructor(hash: string) {
    const pairs = hash.replace(/^#/, '').split('&');
    this.#raw = new Map(
      pairs.map((pair) => [pair.split('=', 1)[0], pair.slice(pair.indexOf('=') + 1)])
    );
  }

  text(name: string): string | undefined {
    const raw = this.#raw.get(name);
    return raw === undefined ? undefined : unescaped(raw);
  }

  /** Split before unescaping, so that an item can hold a comma. */
  list(name: string): string[] | undefined {
    const raw = this.#raw.get(name);
    return raw?.includes(',') ? raw.split(',').map(unescaped) : this.text(name)?.split(',');
  }

  wholeNumber(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (!/^\d{1,15}$/.test(text))
      throw brokenLink(`${name} is ${quoted(text)}, not a whole number`);
    return Number(text);
  }
}
