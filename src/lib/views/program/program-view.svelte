<script lang="ts" module>
  import { msg } from '$lib/messages/message';
  import type { ProgramFrame } from '$lib/timeline/program';
  import type { View, ViewProps } from '../view';
  import ProgramView from './ProgramView.svelte';

  export const programViews: View<ProgramFrame>[] = [
    { name: 'program', title: msg`Program`, draw: program }
  ];
</script>

{#snippet program({ network, frame, graph }: ViewProps<ProgramFrame>)}
  <ProgramView {network} {frame} {graph} />
{/snippet}
