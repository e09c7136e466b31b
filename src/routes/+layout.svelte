<script lang="ts">
  import { dev, version } from '$app/environment';
  import { replaceState } from '$app/navigation';
  import { page } from '$app/state';
  import { pageUrl } from '$lib/ui/page-url';

  import '$lib/ui/styles/index.css';
  import { onMount, type Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();

  /** Has the whole site stored for use with no network, where the browser allows it. */
  async function keepOffline(): Promise<void> {
    if (dev || window.top !== window) return;
    try {
      await navigator.serviceWorker.register(`${pageUrl()}service-worker.js`);
      (await navigator.serviceWorker.ready).active?.postMessage(version);
    } catch {
      // Plain HTTP and private windows have no service workers; the site works online without one.
    }
  }

  /** An address that is typed or pasted makes a history entry that the router does not know, and so cannot come back to. */
  function adoptEntry(): void {
    if (!history.state) replaceState(location.href, page.state);
  }

  onMount(() => {
    document.documentElement.dataset.ready = '';
    keepOffline();
  });
</script>

<svelte:window onhashchange={adoptEntry} />

{@render children()}
