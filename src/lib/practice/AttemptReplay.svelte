<script lang="ts">
  import { plainLink } from '$lib/links/link';
  import { Attempt } from '$lib/marking/attempt.svelte';
  import { practiceTasks } from '$lib/marking/practice-tasks';
  import type { Work } from '$lib/marking/work';
  import type { Placement } from '$lib/network/placement';
  import PlayerShell from '$lib/player/PlayerShell.svelte';
  import type { BranchRun } from '$lib/replay/branch-run';
  import { pageUrl } from '$lib/ui/page-url';
  import Stages from '$lib/views/Stages.svelte';
  import Board from './Board.svelte';
  import { entriesOf } from './record';

  interface Props {
    run: BranchRun;
    work: Work;
    positions?: Placement;
    /** How many moves have been made. */
    step: number;
  }

  let { run, work, positions, step = $bindable() }: Props = $props();
  const moves = $derived(work.turns.flatMap((turn) => turn.moves.map(({ move }) => move)));
  const entries = $derived(work.turns.flatMap((turn) => entriesOf(run.problem.network, turn)));
  const attempt = $derived(
    Object.assign(new Attempt(run, () => practiceTasks(run)), { moves: moves.slice(0, step) })
  );
  const { frame } = $derived(attempt);

  const narration = $derived.by(() => {
    if (!step) return `Asked: ${work.turns[0].task.prompt}`;
    const { kind, move, reply = '' } = entries[step - 1];
    const lead = { right: `✓ Right: ${move}.`, wrong: `✗ Wrong: ${move}.`, help: `${move}.` }[kind];
    return `${lead} ${reply}`;
  });
</script>

<PlayerShell
  name="The learner’s moves"
  title={frame.title}
  {narration}
  bind:step
  last={moves.length}
  fills
>
  {#snippet stages()}<Stages stage={frame.stage} />{/snippet}
  {#snippet uses()}
    <a
      class="button"
      href={pageUrl('slides', plainLink({ ...run.problem, rule: 'paper', step: 0 }))}
    >
      Solution as slides
    </a>
  {/snippet}
  <Board {run} {frame} {positions} />
</PlayerShell>
