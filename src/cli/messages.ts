import { grouped, listed, quoted } from '../lib/messages/format.js';
import { defineMessages } from '../lib/messages/message.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied'
};

export const commandError = defineMessages('command', {
  // `detail` is in Node's own words.
  badArguments: (detail: string) => `${detail}. See --help.`,
  unknownCommand: (name: string) => `There is no command ${quoted(name)}. See --help.`,
  needsFile: (command: string) => `${command} needs one FILE, or - for standard input.`,
  unreadable: (v: { file: string; code: string }) =>
    `Cannot read ${v.file}: ${REASONS[v.code] ?? v.code}.`,
  needsEnds: () => 'solve needs both ends of the route: --from A --to B.',
  sameEnds: () => '--from and --to name the same vertex; a route needs two ends.',
  unknownVertex: (v: { flag: string; name: string }) =>
    `${v.flag}: no vertex is called ${quoted(v.name)}.`,
  vertices: (labels: readonly string[]) => `The vertices are ${listed(labels.map(quoted), 10)}.`,
  tableTooLarge: (v: { size: number; limit: number }) =>
    `A table of all pairs may have up to ${grouped(v.limit)} vertices, which is the limit, and this network has ${grouped(v.size)}. Use solve for one pair.`,
  notBuilt: () => 'The site is not built. Run npm run build.',
  badPort: (port: string) => `--port must be a number from 0 to 65535, not ${quoted(port)}.`,
  closedPort: (v: { port: string; code?: string }) =>
    `Port ${v.port} ${v.code === 'EADDRINUSE' ? 'is taken by another program' : `cannot be opened (${v.code})`}. Choose another with --port N, or any free one with --port 0.`
});
