/** Most names are already clean, and a long list has millions to look at. */
const CLEAN = /^[!-~]+( [!-~]+){0,9}$/;

export const cleanLabel = (text: string): string =>
  CLEAN.test(text)
    ? text
    : text
        .replace(/[\ufeff\u200b\u200e\u200f\u2068\u2069]/g, '')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/\p{Cs}/gu, '\ufffd')
        .trim()
        .normalize('NFC');

export const LONGEST_UNIT = 24;
