import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const types = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json'
};

/** Serves the build under a sub-path as a plain static host does. A test may move or alter files, or give it `trouble`. */
export async function hostUnder(prefix) {
  const host = { locate: (path) => path, alter: (_path, body) => body };
  const server = createServer((request, response) => {
    if (host.trouble) return host.trouble(response);
    const pathname = host.locate(new URL(request.url, 'http://127.0.0.1').pathname);
    const path = pathname.startsWith(prefix) ? join('build', pathname.slice(prefix.length)) : '';
    const file = pathname.endsWith('/') ? join(path, 'index.html') : path;
    if (existsSync(file) && statSync(file).isDirectory())
      return response.writeHead(301, { Location: `${pathname}/` }).end();
    const body = path && existsSync(file) && host.alter(pathname, readFileSync(file));
    response.writeHead(body ? 200 : 404, {
      'Content-Type': body ? (types[extname(file)] ?? 'font/woff2') : 'text/html'
    });
    response.end(body || readFileSync('build/404.html'));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  host.url = `http://127.0.0.1:${server.address().port}${prefix}`;
  host.stop = () => server.close().closeAllConnections();
  return host;
}
