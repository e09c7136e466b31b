import { InputError, type Choice } from '$lib/network/input-error';
import { checkByteCount } from '$lib/network/limits';
import type { Network } from '$lib/network/network';
import { read } from '$lib/read/read';
import { contextFor, type Findings, type ReadOptions } from '$lib/read/reading';

/** Plain data, because an error loses its choices on the way out of a worker. */
export interface ReadOutcome extends Findings {
  network?: Network;
  fault?: { message: string; choices: Choice<ReadOptions>[] };
}

/** A file up to this length goes into the paste box as it is, where it can be edited and is stored. */
const LONGEST_KEPT = 60_000;

export async function readSource(
  source: string | Blob,
  options: ReadOptions,
  report: (share: number) => void
): Promise<ReadOutcome> {
  let reported = 0;
  const context = contextFor(options, (share) => {
    if (share - reported > 0.02) report((reported = share));
  });
  const findings = ({ text, ...found } = context.found): Findings =>
    text && text.length <= LONGEST_KEPT ? { ...found, text } : found;
  try {
    if (typeof source !== 'string') checkByteCount(source.size, 'The file');
    const input = typeof source === 'string' ? source : await bytesOf(source);
    return { network: await read(input, context), ...findings() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: { message: error.message, choices: error.choices }, ...findings() };
  }
}

async function bytesOf(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(
      'That could not be opened. It may be a folder, or have changed since you chose it.'
    );
  }
}
