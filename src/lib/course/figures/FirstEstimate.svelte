<script lang="ts">
  import { onTable1, table1 } from '$lib/network/table1';
  import { pictureOf } from '$lib/replay/picture';
  import { firstEstimate } from '$lib/solver/estimates';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import type { Snippet } from 'svelte';

  const props: { from: number; to: number; children?: Snippet } = $props();
  let { from, to } = $derived(onTable1(props.from, props.to));
  const { labels } = table1;

  const { text, picture } = $derived.by(() => {
    const problem = { network: table1, from, to };
    if (from === to) return { text: 'Choose two different vertices.', picture: pictureOf(problem) };
    const { value, row, column } = firstEstimate(table1, from, to);
    const { capacity } = solve(table1, from, to);
    const { arcs } = row.value <= column.value ? row : column;
    return {
      text: `The widest arc out of ${labels[from]} is ${row.value}, and the widest into ${labels[to]} is ${column.value}, so p₁ = ${value}. ${capacity === value ? 'For this pair that is already the answer.' : `The answer will turn out lower, at ${capacity}.`}`,
      picture: {
        ...pictureOf(problem, ['candidate', [...row.arcs, ...column.arcs]], ['chosen', arcs]),
        row: from,
        column: to
      }
    };
  });
</script>

<Figure name="The first estimate" caption={props.children}>
  <div class="controls">
    <VertexSelect label="From" names={labels} bind:vertex={from} />
    <VertexSelect label="To" names={labels} bind:vertex={to} />
  </div>
  <NetworkView network={table1} {picture} />
  <Readout {text} />
</Figure>
