<script lang="ts">
  import { msg, type Messages } from '$lib/messages/message';
  import { isMap } from '$lib/network/examples';
  import { arcsOf } from '$lib/network/network';
  import { firstEstimate, tighterEnd } from '$lib/solver/estimates';
  import { pictureOf, type Note, type Picture } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/ui/Readout.svelte';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';
  import { sayOn } from '../setting-messages';

  const props: FigureProps = $props();
  const { network } = $derived(problemOf(props));
  const say = $derived(sayOn(network));
  let { from, to } = $derived(problemOf(props));

  const { text, picture } = $derived.by((): { text: Messages; picture: Picture } => {
    const problem = { network, from, to };
    if (from === to) return { text: say.sameEnds(), picture: pictureOf(problem) };
    const { value, row, column } = firstEstimate(network, from, to);
    const notes: Note[] =
      `${row.arcs}` === `${column.arcs}`
        ? [{ on: row.arcs[0], text: say.atBothEnds(), role: 'candidate' }]
        : [
            { on: row.arcs[0], text: say.fromStart(), role: 'candidate' },
            { on: column.arcs[0], text: say.intoTarget(), role: 'candidate' }
          ];
    return {
      text: [
        say.maxima({
          start: network.labels[from],
          target: network.labels[to],
          out: row.value,
          into: column.value
        }),
        say.firstEstimate({ value })
      ],
      picture: {
        ...pictureOf(
          problem,
          [
            'exit',
            isMap(network) ? [] : arcsOf(network).filter(([i, j]) => i === from || j === to)
          ],
          ['candidate', [...row.arcs, ...column.arcs]],
          ['chosen', tighterEnd({ row, column }).arcs]
        ),
        ...(isMap(network) && { plain: 'all' }),
        row: from,
        column: to,
        notes
      }
    };
  });
</script>

<Figure name={titled(msg`The first estimate`, network)} caption={props.children}>
  <ProblemView
    {network}
    {picture}
    truck={{
      route: [from],
      load: from === to ? undefined : firstEstimate(network, from, to).value
    }}
  />
  <div class="controls">
    <VertexSelect label="From" names={network.labels} bind:vertex={from} />
    <VertexSelect label="To" names={network.labels} bind:vertex={to} />
  </div>
  <Readout message={text} />
</Figure>
