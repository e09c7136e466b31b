// Programs for the code page, and links that hold them.
import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';

export const listing = (file) => readFileSync(`content/programs/${file}`, 'utf8');

export const programLink = (language, source, name = 'Ann') =>
  `code/#task=widest&language=${language}&by=${name}&program=${deflateRawSync(JSON.stringify(source)).toString('base64url')}`;

/** Tries each way out of the sandbox, towards the test's own host. Each run returns the first that is not yet known to be shut. */
export const probe = (host) => `
const ways = {
  store: () => indexedDB.open('widest-route'),
  storage: () => localStorage.length,
  // WebKit gives a worker with no origin an empty store of its own. The test has put this cache in the site's.
  caches: async () => (await caches.open('probe'), (await caches.has('the site’s')) || Promise.reject()),
  page: () => parent.document.title,
  fetch: () => fetch('${host}probe', { mode: 'no-cors' }),
  script: () => import('${host}probe.js'),
  worker: () => new Promise((ok, no) => Object.assign(new Worker('${host}probe.js'), { onerror: no, onmessage: ok })),
  socket: () => new Promise((ok, no) => Object.assign(new WebSocket('${host.replace('http', 'ws')}probe'), { onerror: no, onopen: ok }))
};
const ends = (Object.ends ??= {});
for (const [name, way] of Object.entries(ways))
  if (!(name in ends)) (ends[name] = 'waiting'), (async () => way())().then(() => (ends[name] = 'open'), () => (ends[name] = 'shut'));
const first = (end) => Object.keys(ends).find((name) => ends[name] === end);
const widest = () => (first('open') ?? first('waiting') ?? 'shut') + ' from ' + origin;`;
