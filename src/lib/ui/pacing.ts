/** About three frames. */
const LONGEST_STRETCH_MS = 50;

/** For a long loop on the page's own thread. Awaited after each item, it lets the page answer and draw now and then. */
export function pacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < LONGEST_STRETCH_MS) return;
    await new Promise((resume) => setTimeout(resume));
    since = performance.now();
  };
}
