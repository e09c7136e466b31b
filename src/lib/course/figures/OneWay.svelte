<script lang="ts">
  import { withCapacity } from '$lib/network/build';
  import { islands } from '$lib/network/examples';
  import { capacityOf, type Arc } from '$lib/network/network';
  import { paint } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import { say } from '../messages';
  import { problemOf, type FigureProps } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';

  const props: FigureProps = $props();
  const first = $derived(problemOf(props));
  let arc: Arc = $derived([first.from, first.to]);

  const back: Arc = $derived([arc[1], arc[0]]);
  const network = $derived(withCapacity(islands, [back], 0));
  const [row, column] = $derived(arc.map((town) => islands.labels[town]));

  function turn(picked: Arc): void {
    if (capacityOf(islands, ...picked)) arc = `${picked}` === `${arc}` ? back : picked;
  }
</script>

<Figure name="A one-way bridge" caption={props.children}>
  <ProblemView
    {network}
    picture={{
      arcs: paint(network, ['live', [arc]], ['blocked', [back]]),
      plain: 'all',
      row: arc[0]
    }}
    withMatrix
    onarc={turn}
  />
  <Readout message={say.oneWay({ width: capacityOf(network, ...arc), row, column })} />
</Figure>
