import { arrowed, grouped, listed, quoted } from '../messages/format.js';
import { defineMessages } from '../messages/message.js';

const SOURCES = { input: 'The input', file: 'The file', unpacked: 'Unpacked, the workbook' };
export type ByteSource = keyof typeof SOURCES;

export const networkMessage = defineMessages('network', {
  matrixTooLarge: (v: { limit: number; listLimit: number }) =>
    `The matrix has more than ${grouped(v.limit)} vertices, which is the limit. A list of arcs may have ${grouped(v.listLimit)}.`,
  tooManyVertices: (limit: number) =>
    `The network has more than ${grouped(limit)} vertices, which is the limit.`,
  tooManyArcs: (limit: number) =>
    `The network has more than ${grouped(limit)} arcs, which is the limit.`,
  tooManyBytes: (v: { source: ByteSource; megabytes: number }) =>
    `${SOURCES[v.source]} is larger than ${v.megabytes} MB, which is the limit.`,
  tooDeep: (v: { line: number; limit: number }) =>
    `Line ${v.line} is nested more than ${v.limit} deep, which is the limit.`,
  needsName: (name: string) => `${quoted(name)} needs a name.`,
  nameTaken: (v: { name: string; wanted: string }) =>
    `${quoted(v.name)} cannot be called ${quoted(v.wanted)}: that name is taken.`,
  didYouMean: (names: string[]) => `Did you mean ${listed(names.map(quoted), 5, 'or')}?`,
  /** `names` is a vertex, or the ends of an arc. */
  /** A bare number would be read as a count: “with 2 closed”. */
  whatIf: (v: { names: string[]; twoWay?: boolean; capacity?: string }) =>
    `${/^\d+$/.test(v.names.join('→')) ? 'vertex ' : ''}${arrowed(v.names, v.twoWay)} ${v.capacity ? `at ${v.capacity}` : 'closed'}`
});
