<script lang="ts">
  import { arcsOf } from '$lib/network/network';
  import { pictureOf, type Note, type Picture } from '$lib/replay/picture';
  import { firstEstimate } from '$lib/solver/estimates';
  import Figure from '$lib/ui/Figure.svelte';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import { isMap, problemOf, titled, townText, type FigureProps } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';

  const props: FigureProps = $props();
  const { network } = $derived(problemOf(props));
  let { from, to } = $derived(problemOf(props));

  const { text, picture } = $derived.by((): { text: string; picture: Picture } => {
    const problem = { network, from, to };
    if (from === to) return { text: 'Choose two different towns.', picture: pictureOf(problem) };
    const { value, row, column } = firstEstimate(network, from, to);
    const [leaving, entering] = isMap(network)
      ? [
          `The widest way out of ${townText(network, from)} takes`,
          `the widest way in to ${townText(network, to)} takes`
        ]
      : [
          `The widest way out, in row ${network.labels[from]}, is`,
          `the widest way in, in column ${network.labels[to]}, is`
        ];
    const notes: Note[] =
      `${row.arcs}` === `${column.arcs}`
        ? [{ on: row.arcs[0], text: 'widest way out, and in', role: 'candidate' }]
        : [
            { on: row.arcs[0], text: 'widest way out', role: 'candidate' },
            { on: column.arcs[0], text: 'widest way in', role: 'candidate' }
          ];
    return {
      text: `${leaving} ${row.value}, and ${entering} ${column.value}. The truck must pass both ends, so the first estimate is ${row.value === column.value ? '' : 'the smaller, '}${value}.`,
      picture: {
        ...pictureOf(
          problem,
          [
            'exit',
            isMap(network) ? [] : arcsOf(network).filter(([i, j]) => i === from || j === to)
          ],
          ['candidate', [...row.arcs, ...column.arcs]],
          ['chosen', (row.value <= column.value ? row : column).arcs]
        ),
        ...(isMap(network) && { plain: 'all' }),
        row: from,
        column: to,
        notes
      }
    };
  });
</script>

<Figure name={titled('The first estimate', network)} caption={props.children}>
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
  <Readout {text} />
</Figure>
