<script lang="ts">
  import type { Mode } from '$lib/playground/mode';
  import Playground from '$lib/playground/Playground.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
  import { carried } from '$lib/ui/carried-state';
  import type { Snapshot } from './$types';

  let mode = $state<Mode>('replay');

  export const snapshot: Snapshot<Mode> = carried({
    capture: () => mode,
    restore: (kept) => (mode = kept)
  });
</script>

<PageHead
  title="Playground"
  description="Paste, draw or open your own network, replay the method on it, and see why the answer is right."
/>
<Playground bind:mode />
