<script lang="ts">
  import { paint } from '$lib/replay/picture';
  import MatrixView from '$lib/views/matrix/MatrixView.svelte';
  import { problemOf, titled } from '../models/setting';
  import { sweepOf } from '../models/sweep';
  import ProblemView from '../parts/ProblemView.svelte';
  import Stepper from '../parts/Stepper.svelte';
  import { table1 } from '$lib/network/table1';
  import type { Snippet } from 'svelte';

  const { on, children: caption }: { on: 'map' | 'Table 1'; children?: Snippet } = $props();
  const network = $derived(on === 'map' ? problemOf().network : table1);
</script>

<Stepper name={titled('The sweep', network)} slides={sweepOf(network)} {caption}>
  {#snippet children({ picture, table: answers, connected })}
    <ProblemView {network} {picture}>
      {#snippet table()}
        <div class="answers">
          <p class="eyebrow">Answers: the most from row to column</p>
          <MatrixView
            even={on === 'map'}
            name="The greatest capacity of each pair"
            network={answers}
            picture={{ arcs: paint(answers, ['live', connected]), threshold: 0 }}
          />
        </div>
      {/snippet}
    </ProblemView>
  {/snippet}
</Stepper>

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
