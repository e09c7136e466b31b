import { once } from 'node:events';
import { pairTable } from '../lib/solver/all-pairs.js';
import { csvLines } from '../lib/write/csv.js';
import type { Flags } from './arguments.js';
import { readFile } from './input.js';

export async function printTable(file: string, flags: Flags): Promise<void> {
  const { network, notes } = await readFile(file, flags);
  for (const note of notes) console.error(note);
  for (const line of csvLines(pairTable(network))) {
    if (!process.stdout.write(line)) await once(process.stdout, 'drain');
  }
}
