export const cleanLabel = (text: string): string =>
  text
    .replace(/[\ufeff\u200b\u200e\u200f]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\p{Cs}/gu, '\ufffd')
    .trim()
    .normalize('NFC');

export const LONGEST_UNIT = 24;
