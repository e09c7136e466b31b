import { msg } from '$lib/messages/message';

/** What the playground's picture is for at the moment. */
export const modeNames = {
  replay: msg`Replay`,
  compare: msg`Compare`,
  draw: msg`Draw`,
  'what-if': msg`What if`
} as const;

export type Mode = keyof typeof modeNames;
