import { quoted } from '../network/input-error.js';
import { counted, listed } from '../network/wording.js';
import { filled } from './table.js';

/** Says which titles, totals and remarks were left out. */
export function noteIgnored(rows: string[][], notes: string[]): void {
  const lines = rows.map((cells) => filled(cells).join(' ')).filter(Boolean);
  if (!lines.length) return;
  notes.push(
    `Ignored ${counted(lines.length, 'line')} beside the data: ${listed(lines.map(quoted), 2)}.`
  );
}
