import type { Runner } from '$lib/runtime/call';
import { hardCase } from './cases';
import { callOf, trialOf, type Submission, type Verdict } from './trial';

export const SIZES = [4, 8, 16, 32, 64];

export interface Growth {
  points: { size: number; reads: number }[];
  /** The size at which the counting had to end, and why. */
  end?: { size: number; verdict: Verdict };
}

/** Counts the entries that a program reads as the network grows. Only a right answer's count is worth anything. */
export async function growthOf(run: Runner, submission: Submission): Promise<Growth> {
  const points: Growth['points'] = [];
  for (const size of SIZES) {
    const given = hardCase(size);
    const { ending, reads } = await run({ ...callOf(submission, given), mode: 'count' });
    const { verdict } = trialOf(submission, given, ending);
    if (verdict !== 'pass') return { points, end: { size, verdict } };
    points.push({ size, reads });
  }
  return { points };
}
