// Labels are placed for their font's widths, so the font travels with a picture where it can be had.

/** Another origin's sheet, such as an extension's, may not be read. */
export const pageRules = (): CSSRule[] =>
  [...document.styleSheets]
    .filter(({ href }) => !href || href.startsWith(`${location.origin}/`))
    .flatMap(({ cssRules }) => [...cssRules]);

function covers(range: string, text: string): boolean {
  const spans = range.replace(/U\+(\w+)(?:-(\w+))?,? ?/gi, (_, first, last = first) => {
    return `\\u{${first}}-\\u{${last}}`;
  });
  return !!spans && new RegExp(`[${spans}]`, 'u').test(text);
}

async function embedded({ style, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [, path] = /url\("?([^")]+)/.exec(style.getPropertyValue('src'))!;
  const response = await fetch(new URL(path, parentStyleSheet!.href ?? location.href));
  const bytes = new Uint8Array(await response.arrayBuffer());
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const kept = ['font-family', 'font-style', 'font-weight', 'unicode-range'].map(
    (name) => `${name}:${style.getPropertyValue(name)};`
  );
  return `@font-face{${kept.join('')}font-display:swap;src:url(data:font/woff2;base64,${data})}`;
}

/** The page's own `@font-face` rules that `text` needs, with their files inside them. */
export async function fontFacesFor(text: string, family: RegExp): Promise<string> {
  const faces = pageRules()
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({ style }) => family.test(style.getPropertyValue('font-family')))
    .filter(({ style }) => covers(style.getPropertyValue('unicode-range'), text))
    .map(embedded);
  return (await Promise.all(faces).catch(() => [])).join('');
}
