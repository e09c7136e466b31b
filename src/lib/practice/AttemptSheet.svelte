<script lang="ts">
  import { STAGES, type TracedRun } from '$lib/algorithms/kotov/run';
  import type { Transcript, Turn } from '$lib/marking/transcript';
  import { textOf } from '$lib/messages/message';
  import Notation from '$lib/ui/Notation.svelte';
  import { finishedWorking, taskOf } from '$lib/write/solution/solution';
  import { entriesOf } from './record';
  import SheetMatrix from './SheetMatrix.svelte';
  import WrittenSections from './WrittenSections.svelte';

  interface Props {
    run: TracedRun;
    transcript: Transcript;
    /** Shows the picture after so many moves. */
    onshow: (step: number) => void;
  }

  const { run, transcript, onshow }: Props = $props();
  const { network } = $derived(run.problem);
  const SIGNS = { right: '✓', wrong: '✗', help: '?' };

  const movesBefore = (turn: Turn): number =>
    transcript.turns.slice(0, transcript.turns.indexOf(turn)).flatMap(({ moves }) => moves).length;
</script>

<article class="card" aria-label="Record of the attempt">
  <div class="problem">
    <div>
      <p>{textOf(taskOf(run.problem))}</p>
      {#if !transcript.open}<WrittenSections
          {network}
          sections={finishedWorking(run).slice(-1)}
        />{/if}
    </div>
    <SheetMatrix {network} />
  </div>
  <table>
    <thead><tr><th>Iteration</th><th>Step</th><th>Moves, in order</th></tr></thead>
    <tbody>
      {#each transcript.turns as turn, place (place)}
        {@const { iteration, stage } = turn.task}
        <tr>
          <td>{iteration}</td>
          <th scope="row">{stage}° {textOf(STAGES[stage - 1].name)}</th>
          <td>
            {#each entriesOf(network, turn) as { kind, move, reply }, at (at)}
              <span class={kind}>
                <button onclick={() => onshow(movesBefore(turn) + at + 1)}>
                  {SIGNS[kind]}
                  {textOf(move)}
                </button>
                {#if kind === 'wrong' && reply}<Notation text={textOf(reply)} />{/if}
              </span>
            {/each}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</article>

<style>
  article {
    margin-block: 1rem;
    padding: 1rem clamp(0.6rem, 3vw, 1.5rem);
  }
  .problem {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.5rem 1.5rem;
  }
  .problem > :first-child {
    flex: 1 1 16rem;
    min-width: 0;
  }
  p {
    margin: 0 0 0.6rem;
  }
  table {
    width: 100%;
    margin-top: 0.6rem;
    border-collapse: collapse;
    font-size: 0.92rem;
    text-align: left;
  }
  tr {
    border-top: 1px solid var(--rule);
    break-inside: avoid;
  }
  th,
  td {
    padding: 0.25rem 0.6rem 0.25rem 0;
    vertical-align: baseline;
  }
  th {
    font-weight: 600;
    white-space: nowrap;
  }
  td:last-child {
    width: 100%;
    overflow-wrap: anywhere;
  }
  button {
    min-height: 1.5rem;
    margin-right: 0.7em;
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    text-decoration: underline;
  }
  .wrong,
  .help {
    display: block;
    margin-block: 0.1rem;
    padding-left: 0.5em;
    border-left: 3px solid var(--colour);
  }
  .wrong {
    --colour: var(--critical);
  }
  .help {
    --colour: var(--admitted);
  }
  :is(.wrong, .help) button {
    color: var(--colour);
    font-weight: 650;
  }
  @media print {
    article {
      padding: 0;
      border: 0;
    }
  }
</style>
