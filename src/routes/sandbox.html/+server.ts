// The page that learners' programs run under. It has a policy of its own, since the site's allows no `eval`.
import { createHash } from 'node:crypto';

export const prerender = true;
export const trailingSlash = 'never';

/** A worker can go to no other address, as a frame could. One made from a blob would not start here. */
const SCRIPT = `onmessage = ({ source, data, ports }) => {
  if (source !== parent.parent) return;
  const worker = new Worker('data:text/javascript,' + encodeURIComponent(data.script), { type: 'module' });
  worker.postMessage(data.files, ports);
}`;

/**
 * A service worker serves no frame that is sandboxed, so this one is not. It runs nothing, and only hands
 * its policy down to the sandboxed frame in it.
 */
export function GET(): Response {
  const hash = createHash('sha256').update(SCRIPT).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval' data:; worker-src data:`;
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="${policy}">
<title>Sandbox · Widest Route</title>
<iframe title="Where programs run" sandbox="allow-scripts" srcdoc="<script>${SCRIPT}</script>"></iframe>
</html>`;
  return new Response(page, { headers: { 'Content-Type': 'text/html' } });
}
