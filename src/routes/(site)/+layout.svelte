<script lang="ts">
  import { Progress, setProgress } from '$lib/course/progress.svelte';
  import SiteHeader from '$lib/site/SiteHeader.svelte';
  import { pageUrl } from '$lib/ui/page-url';
  import { onMount } from 'svelte';
  import type { LayoutProps } from './$types';

  const { data, children }: LayoutProps = $props();
  const progress = setProgress(new Progress());
  onMount(() => progress.load());
</script>

<svelte:window onstorage={(event) => progress.hear(event)} />

<SiteHeader lessons={data.lessons} />
<main id="content" class="page">{@render children()}</main>
<footer class="page muted screen-only">
  The method comes from <a href={pageUrl('lessons/notes')}>a paper by A. S. Kotov</a>. Nothing that
  you enter leaves your browser. There is <a href={pageUrl('teaching')}>a page for teachers</a>.
</footer>

<style>
  @media screen {
    main {
      min-height: 90vh;
    }
  }
  footer {
    padding-block: 4rem 2rem;
    font-size: 0.9rem;
    text-align: center;
  }
</style>
