/** What the playground's picture is for at the moment. */
export const modeNames = {
  replay: 'Replay',
  compare: 'Compare',
  draw: 'Draw',
  'what-if': 'What if'
} as const;

export type Mode = keyof typeof modeNames;
