<script lang="ts">
  import { page } from '$app/state';
  import { msg } from '$lib/messages/message';
  import PageHead from '$lib/site/PageHead.svelte';
  import { pageUrl } from '$lib/ui/page-url';

  const title = $derived(
    page.status === 404 ? msg`No route to this page` : msg`This page did not load`
  );
</script>

<PageHead {title} description="{title}." />
<main class="page prose">
  <h1>{title}</h1>
  <p>Reload it, or go to <a href={pageUrl()} data-sveltekit-reload>the contents</a>.</p>
</main>
