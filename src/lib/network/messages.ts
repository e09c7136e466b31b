import { arrowed, grouped, listed, quoted } from '../messages/format.js';
import { defineMessages, msg } from '../messages/message.js';

const SOURCES = {
  input: msg`The input`,
  file: msg`The file`,
  unpacked: msg`Unpacked, the workbook`
};
export type ByteSource = keyof typeof SOURCES;

export const networkMessage = defineMessages('network', {
  matrixTooLarge: (v: { limit: number; listLimit: number }) =>
    msg`The matrix has more than ${grouped(v.limit)} vertices, which is the limit. A list of arcs may have ${grouped(v.listLimit)}.`,
  tooManyVertices: (limit: number) =>
    msg`The network has more than ${grouped(limit)} vertices, which is the limit.`,
  tooManyArcs: (limit: number) =>
    msg`The network has more than ${grouped(limit)} arcs, which is the limit.`,
  tooManyBytes: (v: { source: ByteSource; megabytes: number }) =>
    msg`${SOURCES[v.source]} is larger than ${v.megabytes} MB, which is the limit.`,
  tooDeep: (v: { line: number; limit: number }) =>
    msg`Line ${v.line} is nested more than ${v.limit} deep, which is the limit.`,
  needsName: (name: string) => msg`${quoted(name)} needs a name.`,
  nameTaken: (v: { name: string; wanted: string }) =>
    msg`${quoted(v.name)} cannot be called ${quoted(v.wanted)}: that name is taken.`,
  didYouMean: (names: string[]) => msg`Did you mean ${listed(names.map(quoted), 5, 'or')}?`,
  /** `names` is a vertex, or the ends of an arc. */
  whatIf({ names, twoWay, capacity }: { names: string[]; twoWay?: boolean; capacity?: string }) {
    const name = arrowed(names, twoWay);
    if (names.length > 1) return msg`${name} ${capacity ? `at ${capacity}` : 'closed'}`;
    // A bare number would be read as a count: “with 2 closed”.
    return /^\d+$/.test(name) ? msg`vertex ${name} closed` : msg`${name} closed`;
  }
});
