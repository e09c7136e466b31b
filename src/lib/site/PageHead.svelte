<script lang="ts">
  const { title, description }: { title?: string; description: string } = $props();
  const SITE = 'Widest Route: the widest path (bottleneck, maximin) problem';
  const ABOUT =
    'Widest Route teaches the widest path problem, also called the bottleneck or maximin path problem.';
  const whole = $derived(title ? `${title} · ${SITE}` : SITE);
  const summary = $derived(`${description} ${ABOUT}`);
</script>

<svelte:head>
  <title>{whole}</title>
  <meta name="description" content={summary} />
  <meta property="og:title" content={whole} />
  <meta property="og:description" content={summary} />
</svelte:head>
