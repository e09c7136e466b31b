<script lang="ts">
  import { arcsAlong, criticalArcs, routeCapacity } from '$lib/network/route';
  import { routeText } from '$lib/network/wording';
  import { firstCycle } from '$lib/solver/reach';
  import { pictureOf, type Note, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import type { Snippet } from 'svelte';
  import { labels, say } from '../messages';
  import { islandNamed, problemOf } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';

  /** `through` names the islands of a walk. */
  const { through, children }: { through: string; children?: Snippet } = $props();
  const problem = problemOf();
  const { network } = problem;
  const whole = $derived(through.split(' ').map(islandNamed));
  let walk = $derived(whole);

  const cycle = $derived(firstCycle(walk));
  const loop = $derived(cycle ? walk.slice(cycle[0], cycle[1] + 1) : []);
  const load = $derived(routeCapacity(network, walk));
  const weakest = $derived(criticalArcs(network, walk));
  const picture: Picture = $derived({
    ...pictureOf(
      problem,
      ['live', arcsAlong(walk)],
      ['candidate', arcsAlong(loop)],
      ['critical', weakest]
    ),
    plain: 'all',
    notes: [
      { on: weakest[0], text: labels.weakest(), role: 'critical' },
      ...arcsAlong(loop)
        .slice(1, 2)
        .map((on): Note => ({ on, text: labels.cycle(), role: 'candidate' }))
    ]
  });
  const message = $derived(
    cycle ? say.walkWithCycle({ cycle: routeText(network, loop), load }) : say.cycleCut({ load })
  );
</script>

<Figure name="Remove a cycle" caption={children}>
  <ProblemView {network} {picture} truck={{ route: walk, load }} />
  <div class="controls">
    <button
      class="button primary"
      onclick={() => (walk = cycle ? walk.toSpliced(cycle[0], cycle[1] - cycle[0]) : whole)}
    >
      {cycle ? 'Remove the cycle' : 'Put it back'}
    </button>
  </div>
  <Readout {message} />
</Figure>
