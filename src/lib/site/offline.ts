import { dev, version } from '$app/environment';
import { pageUrl } from '$lib/ui/page-url';

/** Has the whole site stored for use with no network, where the browser allows it. */
export async function keepOffline(): Promise<void> {
  if (dev || window.top !== window) return;
  try {
    await navigator.serviceWorker.register(`${pageUrl()}service-worker.js`);
    (await navigator.serviceWorker.ready).active?.postMessage(version);
  } catch {
    // Plain HTTP and private windows have no service workers; the site works online without one.
  }
}
