<script lang="ts" module>
  import type { ProgramFrame } from '$lib/timeline/program';
  import type { View, ViewProps } from '../view';
  import ProgramView from './ProgramView.svelte';

  export const programViews: View<ProgramFrame>[] = [
    { name: 'program', title: 'Program', draw: program }
  ];
</script>

{#snippet program({ network, frame, graph }: ViewProps<ProgramFrame>)}
  <ProgramView {network} {frame} {graph} />
{/snippet}
