import { MediaQuery } from 'svelte/reactivity';

/** The style sheet's colours, for a canvas. */
export interface ColourReader {
  text: (token: string) => string;
  /** Red, green and blue. */
  channels: (token: string) => number[];
  /** As an image's four bytes, read as one number. */
  packed: (token: string) => number;
}

const SCHEMES = ['prefers-color-scheme: dark', 'forced-colors: active', 'print'];
let schemes: MediaQuery[] | undefined;

/**
 * For use in a `$derived`, which is then made anew when the scheme changes. Asking for a style in the
 * middle of a step would lay the page out twice, so each is kept.
 */
export function colourReader(element: Element): ColourReader {
  for (const scheme of (schemes ??= SCHEMES.map((query) => new MediaQuery(query))))
    void scheme.current;
  const [texts, known]: [Record<string, string>, Record<string, number[]>] = [{}, {}];
  const text = (token: string): string =>
    (texts[token] ??= getComputedStyle(element).getPropertyValue(`--${token}`).trim());
  function channels(token: string): number[] {
    if (known[token]) return known[token];
    // A pen turns any colour, a system one too, into #rrggbb.
    const pen = new OffscreenCanvas(1, 1).getContext('2d')!;
    pen.fillStyle = text(token);
    const hex = `${pen.fillStyle}`;
    return (known[token] = [1, 3, 5].map((digit) => parseInt(hex.slice(digit, digit + 2), 16)));
  }
  const packed = (token: string): number =>
    channels(token).reduce((bits, channel, place) => bits | (channel << (8 * place)), 255 << 24);
  return { text, channels, packed };
}
