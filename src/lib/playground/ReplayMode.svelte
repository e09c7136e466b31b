<script lang="ts">
  // The replay of the open document, on whose graph a click moves the start or the target.
  import type { Run } from '$lib/algorithms/kotov/run';
  import { distance } from '$lib/layout/geometry';
  import type { Scene } from '$lib/layout/scene';
  import { BY_HAND_SIZE, type Rule } from '$lib/network/network';
  import type { Point } from '$lib/network/placement';
  import Replay from '$lib/player/Replay.svelte';
  import { AT_ANSWER } from '$lib/timeline/timeline';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import type { GraphOptions } from '$lib/views/view';
  import type { DocumentEditor } from './document/editor.svelte';
  import EndPicker from './EndPicker.svelte';
  import { openingFrame } from './figures';
  import { replayOf, type Solved, type Solver } from './solver.svelte';
  import Unsolved from './Unsolved.svelte';
  import Veil from './Veil.svelte';

  let { editor, solver, link }: { editor: DocumentEditor; solver: Solver; link?: string } =
    $props();
  const { network } = $derived(editor.doc);
  const picked = keyedState<number | undefined>(() => network, undefined);
  let lead = $state<string>();

  let last: { run: Run; solved: Solved } | undefined;
  const shown = $derived.by(() => {
    const { run, solved, runner } = solver;
    if (run && solved) return (last = { run, solved });
    const isSameGraph = last?.solved.whole.labels === solver.network.labels;
    return runner.doing && isSameGraph ? last : undefined;
  });
  const isOpening = $derived(editor.step === AT_ANSWER);

  function onground(at: Point, { visible, spots, radius }: Scene): void {
    let least = radius + 24;
    for (const vertex of visible) {
      const gap = distance(at, spots[vertex]);
      if (gap < least) [picked.current, least] = [vertex, gap];
    }
  }

  const graph: GraphOptions = $derived({
    ...editor.graphOptions,
    ...(network.size > BY_HAND_SIZE && { onground, children: controls })
  });
</script>

{#snippet controls(scene: Scene)}<EndPicker
    {editor}
    {scene}
    bind:vertex={picked.current}
  />{/snippet}

{#snippet more()}
  <div class="setting">
    <label for="rule">Rule</label>
    <select
      id="rule"
      title="How the next estimate is chosen"
      value={editor.doc.rule}
      onchange={({ currentTarget: { value } }) =>
        editor.do({ kind: 'set', fields: { rule: value as Rule } })}
    >
      <option value="paper">The paper’s rule</option>
      <option value="simple">The simple rule</option>
    </select>
  </div>
{/snippet}

{#if shown}
  <Veil runner={solver.run ? undefined : solver.runner}>
    <Replay
      {...replayOf(shown.solved, shown.run)}
      {graph}
      {more}
      link={() => link}
      hasTabs={!isOpening}
      opening={isOpening
        ? openingFrame(shown.solved, shown.run, editor.problem.whatIfs)
        : undefined}
      ondetail={(detail) => editor.do({ kind: 'set', fields: { detail } })}
      bind:step={editor.step}
      bind:lead
    />
  </Veil>
{:else}
  <Unsolved {solver} />
{/if}
