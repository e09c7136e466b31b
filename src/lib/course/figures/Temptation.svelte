<script lang="ts">
  import { onTable1 } from '$lib/network/examples';
  import { capacityOf, type Arc } from '$lib/network/network';
  import { setText } from '$lib/network/wording';
  import { firstEstimate, temptingArcs, widestLeaving } from '$lib/solver/estimates';
  import { reach } from '$lib/solver/reach';
  import { fenced, pictureOf, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import ViewGrid from '$lib/views/ViewGrid.svelte';
  import type { Snippet } from 'svelte';
  import { labels, say } from '../messages';

  const props: { from: number; to: number; children?: Snippet } = $props();
  const problem = $derived(onTable1(props.from, props.to));
  const { network, from, to } = $derived(problem);
  const estimate = $derived(firstEstimate(network, from, to).value);
  const stuck = $derived(reach(network, from, to, estimate).vertices);
  const {
    value,
    arcs: [wayOut]
  } = $derived(widestLeaving(network, stuck));
  const [bait] = $derived(temptingArcs(network, wayOut[0], value, estimate));
  const widthOf = (arc: Arc): number => capacityOf(network, ...arc);

  let opened = $state.raw<Arc>();
  const threshold = $derived(opened ? widthOf(opened) : estimate);
  const reached = $derived(reach(network, from, to, threshold).vertices);
  const picture: Picture = $derived({
    ...pictureOf(
      problem,
      ['plain', [bait, wayOut].filter((arc) => widthOf(arc) < threshold)],
      ['fresh', opened ? [opened] : []]
    ),
    ...fenced(reached),
    threshold,
    row: wayOut[0],
    notes: opened
      ? [
          {
            on: opened,
            text: opened === bait ? labels.backIn() : labels.aWayOut(),
            role: 'admitted'
          }
        ]
      : []
  });
  const message = $derived.by(() => {
    const set = setText(network, reached);
    if (!opened)
      return say.whichToTry({
        estimate,
        set,
        row: network.labels[wayOut[0]],
        bait: widthOf(bait),
        wayOut: value
      });
    return opened === bait
      ? say.baitTaken({ width: threshold, there: network.labels[bait[1]], set })
      : say.wayOutTaken({ width: threshold, set });
  });
</script>

<Figure name="The tempting entry" caption={props.children}>
  <ViewGrid
    {network}
    frame={{ picture }}
    onarc={(picked) => (opened = [bait, wayOut].find((arc) => `${arc}` === `${picked}`))}
  />
  <div class="controls">
    {#each [bait, wayOut] as arc (arc)}
      <button
        class="button"
        aria-pressed={opened === arc}
        onclick={() => (opened = opened === arc ? undefined : arc)}
      >
        Lower the estimate to {widthOf(arc)}
      </button>
    {/each}
  </div>
  <Readout {message} />
</Figure>
