<script lang="ts">
  import type { Network } from '$lib/network/network';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { download } from '$lib/write/download';
  import { playgroundRunner } from '../jobs/runner';

  const { network, name, label }: { network: Network; name: string; label: string } = $props();
  const runner = playgroundRunner();

  async function save(): Promise<void> {
    const file = await runner.run('Writing', (jobs) => jobs.csvFile(network));
    if (file) download(name, file);
  }
</script>

<button class="button" onclick={save}>{label}</button>
<JobProgress {runner} />
