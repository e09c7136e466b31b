import { safeForSpreadsheets } from '$lib/read/cell';
import type { TextTable } from './pair-table';

const escaped = (text: string): string =>
  text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A table for a word processor, and the same with tabs for whatever takes only text. Either may land in a spreadsheet. */
export function clipboardTable({ rows }: TextTable): Record<'text/html' | 'text/plain', string> {
  const guarded = rows.map((cells) => cells.map((lines) => lines.map(safeForSpreadsheets)));
  const html = guarded.map((cells, row) => {
    const tag = row ? 'td' : 'th';
    return `<tr>${cells.map((lines) => `<${tag}>${lines.map(escaped).join('<br>')}</${tag}>`).join('')}</tr>`;
  });
  return {
    'text/html': `<meta charset="utf-8"><table border="1" cellpadding="4" style="border-collapse:collapse">${html.join('')}</table>`,
    'text/plain': guarded
      .map((cells) => `${cells.map((lines) => lines.join('; ')).join('\t')}\n`)
      .join('')
  };
}
