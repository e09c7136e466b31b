<script lang="ts">
  // The replay of the open document, on whose graph a click moves the start or the target.
  import { distance } from '$lib/layout/geometry';
  import type { Scene } from '$lib/layout/scene';
  import { BY_HAND_SIZE, type Rule } from '$lib/network/network';
  import type { Point } from '$lib/network/placement';
  import { resetBy } from '$lib/ui/reset-by';
  import { isArranged } from './document/document';
  import type { DocumentEditor } from './document/editor.svelte';
  import EndPicker from './EndPicker.svelte';
  import SolvedReplay from './SolvedReplay.svelte';
  import type { Solver } from './solver.svelte';

  let { editor, solver, link }: { editor: DocumentEditor; solver: Solver; link?: string } =
    $props();
  const { network } = $derived(editor.doc);
  let picked = $derived<number | undefined>(resetBy(network, undefined));

  function onground(at: Point, { visible, spots, radius }: Scene): void {
    let least = radius + 24;
    for (const vertex of visible) {
      const gap = distance(at, spots[vertex]);
      if (gap < least) [picked, least] = [vertex, gap];
    }
  }

  const tool = { onground, controls };
</script>

{#snippet controls(scene: Scene)}<EndPicker {editor} {scene} bind:vertex={picked} />{/snippet}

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

<SolvedReplay
  {solver}
  {link}
  {more}
  whatIfs={editor.problem.whatIfs}
  placer={editor.placer}
  bind:step={editor.step}
  tool={network.size > BY_HAND_SIZE ? tool : undefined}
  ondetail={(detail) => editor.do({ kind: 'set', fields: { detail } })}
  onmove={(moved) => editor.do({ kind: 'arrange', positions: moved })}
  ontidy={isArranged(editor.doc) ? () => editor.do({ kind: 'arrange' }) : undefined}
/>
