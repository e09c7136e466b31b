<script lang="ts" module>
  import { msg } from '$lib/messages/message';

  export const SITE = msg`Widest Route: the widest path (bottleneck, maximin) problem`;
</script>

<script lang="ts">
  import { languages, twinUrl } from './languages';

  const { title, description }: { title?: string; description: string } = $props();
  const ABOUT = msg`Widest Route teaches the widest path problem, also called the bottleneck or maximin path problem.`;
  const whole = $derived(title ? `${title} · ${SITE}` : SITE);
  const summary = $derived(`${description} ${ABOUT}`);
</script>

<svelte:head>
  <title>{whole}</title>
  <meta name="description" content={summary} />
  {#each languages as { code } (code)}
    <link rel="alternate" hreflang={code} href={twinUrl(code)} />
  {/each}
  <meta property="og:title" content={whole} />
  <meta property="og:description" content={summary} />
</svelte:head>
