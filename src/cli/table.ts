import { once } from 'node:events';
import { InputError } from '../lib/network/input-error.js';
import { pairTable, tableRefusal } from '../lib/solver/all-pairs.js';
import { csvLines } from '../lib/write/csv.js';
import type { Flags } from './arguments.js';
import { noteLines, readFile } from './input.js';

export async function printTable(file: string, flags: Flags): Promise<void> {
  const reading = await readFile(file, flags);
  if (reading.network.rows)
    throw new InputError(`${tableRefusal(reading.network)} Use solve for one pair.`);
  for (const line of noteLines(reading)) console.error(line);
  // Programs read this table, so its corner stays as released, and the notes give the unit.
  for (const line of csvLines({ ...pairTable(reading.network), unit: undefined })) {
    if (!process.stdout.write(line)) await once(process.stdout, 'drain');
  }
}
