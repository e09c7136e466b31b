<script lang="ts">
  import { msg } from '$lib/messages/message';
  import Replay from '$lib/player/Replay.svelte';
  import { AT_ANSWER } from '$lib/timeline/timeline';
  import Figure from '$lib/ui/Figure.svelte';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import { GraphLayout } from '$lib/views/graph/graph-layout.svelte';
  import { graphView, scaleView } from '$lib/views/standard-views.svelte';
  import type { Snippet } from 'svelte';
  import { mirrorOf, networkOfList } from '../disguises/arc-list';
  import { FIRST_LIST, FIRST_PLACES, listText } from '../disguises/examples';
  import PuzzleFrame from '../disguises/PuzzleFrame.svelte';
  import { roundsOf } from '../disguises/rounds';
  import { TypedInput } from '../disguises/typed-input.svelte';

  const { children }: { children?: Snippet } = $props();

  const name = msg`A minimax route`;
  const input = new TypedInput(
    'arcs',
    { text: listText(FIRST_LIST), value: FIRST_LIST },
    ({ readArcList }, text) => readArcList(text)
  );
  const list = $derived(input.value);
  const { labels } = $derived(list);
  let [bothWays, isMirrored] = $state([true, false]);
  const goal = $derived(isMirrored ? 'capacity' : 'cost');

  /** By name, so that the ends outlast an edit. Until they are chosen, they are s and t, or the first and the last. */
  let ends = $state<{ from?: string; to?: string }>({});
  const endOr = (name: string | undefined, usual: number): number =>
    labels.includes(name!) ? labels.indexOf(name!) : usual;
  const [from, to] = $derived([
    endOr(ends.from ?? 's', 0),
    endOr(ends.to ?? 't', labels.length - 1)
  ]);

  const costs = $derived(networkOfList(list, 'cost', bothWays));
  const network = $derived(isMirrored ? networkOfList(list, goal, bothWays) : costs);
  const rounds = $derived(roundsOf({ network, from, to, goal }));
  const positions = $derived(`${labels}` === `${FIRST_LIST.labels}` ? FIRST_PLACES : undefined);
  const layout = new GraphLayout(() => ({ network: costs, from, to, positions }));
  // The mirror keeps the step, so that the two can be compared.
  const step = keyedState(() => [costs, from, to], AT_ANSWER);
</script>

<Figure {name} bare wide caption={children}>
  <PuzzleFrame {input} label="A list of arcs and their costs" {goal} answer={rounds.answer}>
    {#snippet question()}
      <div class="controls">
        <VertexSelect
          label="From"
          names={labels}
          bind:vertex={() => from, (vertex) => (ends.from = labels[vertex])}
        />
        <VertexSelect
          label="To"
          names={labels}
          bind:vertex={() => to, (vertex) => (ends.to = labels[vertex])}
        />
        <label>
          <input type="checkbox" bind:checked={isMirrored} /> Mirror: show {mirrorOf(list)} − cost
        </label>
      </div>
    {/snippet}

    <Replay
      {name}
      timeline={rounds}
      opening={rounds.opening}
      views={[graphView, scaleView]}
      graph={{ layout }}
      isFigure
      bind:step={step.current}
    />

    {#snippet footer()}
      <div class="controls">
        <label><input type="checkbox" bind:checked={bothWays} /> Arcs run both ways</label>
      </div>
      <span class="muted">A line such as “A -> B 7” always runs one way.</span>
    {/snippet}
  </PuzzleFrame>
</Figure>
