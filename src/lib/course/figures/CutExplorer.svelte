<script lang="ts">
  import { onTable1 } from '$lib/network/table1';
  import { routeText, setText } from '$lib/network/wording';
  import { fenced, pictureOf } from '$lib/replay/picture';
  import { widestInRow, widestLeaving } from '$lib/solver/estimates';
  import { solve } from '$lib/solver/solve';
  import Figure from '$lib/ui/Figure.svelte';
  import Readout from '$lib/views/Readout.svelte';
  import NetworkView from '$lib/views/NetworkView.svelte';
  import type { Snippet } from 'svelte';

  const { from, to, children }: { from: number; to: number; children?: Snippet } = $props();
  const problem = $derived(onTable1(from, to));
  const { network } = $derived(problem);
  let cut = $derived([problem.from]);
  let refused = $state(false);

  const inside = $derived(new Set(cut));
  const { value, arcs } = $derived(widestLeaving(network, cut));
  const exits = $derived(cut.flatMap((row) => widestInRow(network, row, inside).arcs));
  const isTight = $derived(value === solve(network, problem.from, problem.to).capacity);

  function toggle(vertex: number): void {
    refused = vertex === problem.from || vertex === problem.to;
    if (!refused)
      cut = inside.has(vertex) ? cut.filter((v) => v !== vertex) : [...cut, vertex].sort();
  }
</script>

<Figure name="Choose a cut" caption={children}>
  <NetworkView
    {network}
    picture={{
      ...pictureOf(problem, ['candidate', exits], ['chosen', arcs]),
      ...fenced(cut),
      notes: [{ on: arcs[0], text: 'the widest way out', role: 'chosen' }]
    }}
    legend={[
      ['reached', 'the cut'],
      ['candidate', 'each row’s widest way out']
    ]}
    onvertex={toggle}
  />
  <Readout
    text={refused
      ? 'The start is always inside the cut, and the target always outside. Pick another vertex.'
      : `The widest way out of ${setText(network, cut)} is ${routeText(network, arcs[0])}, so no route carries more than ${value}. ${isTight ? 'No cut is tighter: this bound equals p*.' : 'Another cut gives a tighter bound.'}`}
  />
</Figure>
