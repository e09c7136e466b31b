#!/usr/bin/env node
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { commandError } from './messages.js';
import { raisedDoubts } from '../lib/doubts/other-reading.js';
import { InputError } from '../lib/network/input-error.js';
import { MAX_MATRIX } from '../lib/network/limits.js';
import { entriesOf, hasMatrix } from '../lib/network/network.js';
import { pairTable } from '../lib/solver/all-pairs.js';
import { csvLines } from '../lib/write/csv.js';
import { choiceText, HELP, parseCommand, type Flags } from './arguments.js';
import { doubtText, noteLines, readFile } from './input.js';
import { serve } from './serve.js';
import { printSolution } from './solve.js';

async function printTable(file: string, flags: Flags): Promise<void> {
  const input = await readFile(file, flags);
  if (!hasMatrix(input.network))
    throw new InputError(
      commandError.tableTooLarge({ size: input.network.size, limit: MAX_MATRIX })
    );
  for (const line of noteLines(input)) console.error(line);
  const table = pairTable(input.network);
  // Programs read this table, so its corner stays as released, and the notes give the unit.
  for (const line of csvLines({ ...table, unit: undefined })) {
    if (!process.stdout.write(line)) await once(process.stdout, 'drain');
  }
  const doubts = raisedDoubts(input, (other) => {
    const others = entriesOf(pairTable(other));
    const pairs = entriesOf(table).reduce((count, p, i) => count + Number(p !== others[i]), 0);
    return pairs ? { pairs } : undefined;
  });
  for await (const doubt of doubts) console.error(doubtText(doubt));
}

async function main(): Promise<void> {
  const { name, files, flags } = parseCommand(process.argv.slice(2));
  if (flags.help) return console.log(HELP);
  if (flags.version) {
    const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
    return console.log(JSON.parse(manifest).version);
  }
  if (name === 'serve' && !files.length) return serve(flags.port);
  if (name !== 'solve' && name !== 'table') {
    throw new InputError(commandError.unknownCommand([name, ...files].join(' ')));
  }
  if (files.length !== 1) throw new InputError(commandError.needsFile(name));
  return name === 'solve' ? printSolution(files[0], flags) : printTable(files[0], flags);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await main();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`widest-route: ${error.message}`);
  for (const choice of error.fault.choices) console.error(choiceText(choice));
  process.exitCode = 2;
}
