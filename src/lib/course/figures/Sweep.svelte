<script lang="ts">
  import { msg } from '$lib/messages/message';
  import { table1 } from '$lib/network/examples';
  import Replay from '$lib/player/Replay.svelte';
  import { paint } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import type { ViewProps } from '$lib/views/view';
  import type { Snippet } from 'svelte';
  import { problemOf, titled } from '../models/setting';
  import { sweepOf, type SweepFrame } from '../models/sweep';
  import { placeView } from '../parts/lesson-views.svelte';

  const { on, children: caption }: { on: 'map' | 'Table 1'; children?: Snippet } = $props();
  const network = $derived(on === 'map' ? problemOf().network : table1);
  const name = $derived(titled(msg`The sweep`, network));
</script>

{#snippet answers({ frame: { table, connected } }: ViewProps<SweepFrame>)}
  <div class="answers">
    <p class="eyebrow">Answers, from row to column</p>
    <MatrixView
      even={on === 'map'}
      name="The greatest capacity of each pair"
      network={table}
      picture={{ arcs: paint(table, ['live', connected]), threshold: 0 }}
    />
  </div>
{/snippet}

<Figure {name} bare {caption}>
  <Replay
    {name}
    timeline={sweepOf(network)}
    views={[placeView, { name: 'answers', title: msg`Answers`, draw: answers }]}
    isFigure
  />
</Figure>

<style>
  .answers {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr);
    height: var(--view-height);
    text-align: center;
  }
  .answers > :global(*) {
    --view-height: 100%;
  }
</style>
