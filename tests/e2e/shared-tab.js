// Starting a renderer and fetching and compiling the site cost as much as a typical test does.
// So each worker keeps one tab, and between tests empties it of all but the browser's caches.

import { once } from 'node:events';
import { createServer, get } from 'node:http';

export const BLANK = '/blank';

/** Stands before the real server, and lets the browser keep the files that are named by their content. */
export async function cachingProxy(origin) {
  const server = createServer(({ url }, response) => {
    if (url === BLANK) return response.writeHead(200, { 'Content-Type': 'text/html' }).end();
    get(origin + url, (answer) => {
      if (url.startsWith('/_app/immutable/'))
        answer.headers['cache-control'] = 'max-age=3600, immutable';
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    }).on('error', () => response.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections()
  };
}

/** What these do would outlast the test, or depends on what the browser has yet to fetch. */
function forbid(owner, names) {
  for (const name of names)
    owner[name] = () => {
      throw new Error(`A test that calls ${name} needs a tab of its own: use isolatedTest.`);
    };
}

export async function sharedTab(browser, origin) {
  const context = await browser.newContext();
  const page = await context.newPage();
  const connect = context.newCDPSession.bind(context);
  forbid(page, ['addInitScript', 'route']);
  forbid(context, ['addInitScript', 'route', 'newCDPSession', 'setOffline']);

  /** Says whether the tab is as good as new. */
  async function empty() {
    for (const other of context.pages()) if (other !== page) await other.close();
    // A page saves as it is left, so it is left first.
    await page.goto(origin + BLANK);
    // A session that stayed would undo the emulated media at each navigation.
    const session = await connect(page);
    await Promise.all([
      session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' }),
      session.send('Page.resetNavigationHistory'),
      context.clearPermissions(),
      page.mouse.move(-1, -1)
    ]);
    await session.detach();
    return page.evaluate(async () => {
      sessionStorage.clear();
      return !localStorage.length && !(await indexedDB.databases()).length;
    });
  }

  return { page, empty, close: () => context.close() };
}
