import { textOf } from '$lib/messages/message';
import type { Network } from '$lib/network/network';
import { safeForSpreadsheets } from '$lib/read/cell';
import { say } from './messages';
import { textTable } from './pair-table';

const escaped = (text: string): string =>
  text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Table 2 for a word processor, and the same with tabs for whatever takes only text. Either may land in a spreadsheet. */
export function clipboardTable(
  network: Network,
  condition?: string
): Record<'text/html' | 'text/plain', string> {
  const guarded = textTable(network).rows.map((cells) =>
    cells.map((lines) => lines.map(safeForSpreadsheets))
  );
  const html = guarded.map((cells, row) => {
    const tag = row ? 'td' : 'th';
    return `<tr>${cells.map((lines) => `<${tag}>${lines.map(escaped).join('<br>')}</${tag}>`).join('')}</tr>`;
  });
  const plain = guarded.map((cells) => `${cells.map((lines) => lines.join('; ')).join('\t')}\n`);
  // It stands under the table, so that a spreadsheet has the same cells with it and without.
  const note = condition ? textOf(say.aboutPairs({ condition })) : '';
  return {
    'text/html': `<meta charset="utf-8"><table border="1" cellpadding="4" style="border-collapse:collapse">${html.join('')}</table>${note && `<p>${escaped(note)}</p>`}`,
    'text/plain': `${plain.join('')}${note && `\n${note}\n`}`
  };
}
