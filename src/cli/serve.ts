import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { commandError } from './messages.js';
import { InputError } from '../lib/network/input-error.js';

const HOST = '127.0.0.1';
const SITE = fileURLToPath(new URL('../../build/', import.meta.url));

function siteHandler(): RequestListener {
  if (!existsSync(`${SITE}404.html`)) throw new InputError(commandError.notBuilt());
  // `dev` looks files up per request, so a rebuild is served without a restart.
  const files = sirv(SITE, { dev: true, etag: true });
  return (request, response) => {
    // A sandboxed frame has no origin, and loads the site's scripts and fonts only with this.
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // Pages link to each other relative to their folder, so they need the final slash.
    const [, page, query = ''] = request.url?.match(/^((?:\/[\w-]+)+)(\?.*)?$/) ?? [];
    if (page && existsSync(`${SITE}${page}/index.html`)) {
      return void response.writeHead(308, { Location: `${page}/${query}` }).end();
    }
    files(request, response, () => {
      // Each translation's folder has a page of its own for this.
      const own = `${SITE}${request.url?.match(/^\/([\w-]+)\//)?.[1]}/404.html`;
      const notFound = readFileSync(existsSync(own) ? own : `${SITE}404.html`);
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFound);
    });
  };
}

export async function serve(port = '4173'): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new InputError(commandError.badPort(port));
  }
  const server = createServer(siteHandler()).listen(Number(port), HOST);
  await once(server, 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(commandError.closedPort({ port, code }));
  });
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`Widest Route is at ${address} (Ctrl+C stops it)`);
}
