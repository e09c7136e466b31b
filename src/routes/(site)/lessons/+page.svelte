<script lang="ts">
  import Contents from '$lib/site/Contents.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<PageHead
  title="Lessons"
  description="Choose a lesson of the course, and see how far you have got."
/>

<h1>Lessons</h1>
<Contents lessons={data.lessons} detailed />
