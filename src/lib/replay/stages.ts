/** The method's steps 1° to 6°, in a word each. */
export const stageNames = ['Estimate', 'Admit', 'Grow', 'Check', 'Ways out', 'Lower'];
