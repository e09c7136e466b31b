import { InputError, type Choice } from '$lib/network/input-error';
import { checkByteCount } from '$lib/network/limits';
import type { Network } from '$lib/network/network';
import { read } from '$lib/read/read';
import type { ReadOptions } from '$lib/read/reading';

/** Plain data, because an error loses its choices on the way out of a worker. */
export interface ReadOutcome {
  network?: Network;
  fault?: { message: string; choices: Choice<ReadOptions>[] };
  notes: string[];
  columns: string[];
}

export async function readSource(
  source: string | Blob,
  options: ReadOptions,
  report: (share: number) => void
): Promise<ReadOutcome> {
  const [notes, columns]: string[][] = [[], []];
  let reported = 0;
  const progress = (share: number): void => {
    if (share - reported > 0.02) report((reported = share));
  };
  try {
    if (typeof source !== 'string') checkByteCount(source.size, 'The file');
    const input = typeof source === 'string' ? source : await bytesOf(source);
    return { network: await read(input, { options, notes, columns, progress }), notes, columns };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: { message: error.message, choices: error.choices }, notes, columns };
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
