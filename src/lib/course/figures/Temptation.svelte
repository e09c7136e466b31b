<script lang="ts">
  import { capacityOf, type Arc } from '$lib/network/network';
  import { onTable1 } from '$lib/network/table1';
  import { setText } from '$lib/network/wording';
  import { fenced, pictureOf, type Picture } from '$lib/replay/picture';
  import { temptingArcs } from '$lib/replay/row-arcs';
  import { firstEstimate, widestLeaving } from '$lib/solver/estimates';
  import { reach } from '$lib/solver/reach';
  import Figure from '$lib/ui/Figure.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import type { Snippet } from 'svelte';

  const props: { from: number; to: number; children?: Snippet } = $props();
  const problem = $derived(onTable1(props.from, props.to));
  const { network, from, to } = $derived(problem);
  const estimate = $derived(firstEstimate(network, from, to).value);
  const trapped = $derived(reach(network, from, to, estimate).vertices);
  const {
    value,
    arcs: [wayOut]
  } = $derived(widestLeaving(network, trapped));
  const [bait] = $derived(temptingArcs(network, wayOut[0], value, estimate));
  const limitOf = (arc: Arc): number => capacityOf(network, ...arc);

  let opened = $state.raw<Arc>();
  const threshold = $derived(opened ? limitOf(opened) : estimate);
  const reached = $derived(reach(network, from, to, threshold).vertices);
  const picture: Picture = $derived({
    ...pictureOf(
      problem,
      ['candidate', [bait, wayOut].filter((arc) => limitOf(arc) < threshold)],
      ['fresh', opened ? [opened] : []]
    ),
    ...fenced(reached),
    threshold,
    row: wayOut[0],
    notes: opened
      ? [{ on: opened, text: opened === bait ? 'back in' : 'a way out', role: 'admitted' }]
      : []
  });
  const text = $derived.by(() => {
    const set = setText(network, reached);
    if (!opened)
      return `At ${estimate} the fence holds ${set}. Row ${network.labels[wayOut[0]]} offers a ${limitOf(bait)} and a ${value}. Which is worth opening?`;
    return opened === bait
      ? `The ${threshold} leads back to ${network.labels[bait[1]]}. The fence still holds just ${set}: a whole iteration for nothing.`
      : `The ${threshold} crosses the fence, which swells to ${set} and takes in the target.`;
  });
</script>

<Figure name="The tempting entry" caption={props.children}>
  <NetworkView
    {network}
    {picture}
    onarc={(picked) => (opened = [bait, wayOut].find((arc) => `${arc}` === `${picked}`))}
  />
  <div class="controls">
    {#each [bait, wayOut] as arc (arc)}
      <button
        class="button"
        aria-pressed={opened === arc}
        onclick={() => (opened = opened === arc ? undefined : arc)}
      >
        Open the {limitOf(arc)}
      </button>
    {/each}
  </div>
  <Readout {text} />
</Figure>
