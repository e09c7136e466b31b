<script lang="ts">
  // The answer and its route, beside the picture.
  import { counted, listed } from '$lib/messages/format';
  import { provided } from '$lib/messages/terms';
  import { BY_HAND_SIZE } from '$lib/network/network';
  import { capacityText, exact, measuredExactly } from '$lib/network/number-style';
  import { criticalArcs } from '$lib/network/route';
  import { whatIfsText } from '$lib/network/what-if';
  import { nameOf, provisoOf, routeText, unratedLinks, unratedNames } from '$lib/network/wording';
  import { shortRoutes } from '$lib/solver/routes';
  import type { DocumentEditor } from '../document/editor.svelte';
  import UnratedForm from '../reading/UnratedForm.svelte';
  import type { Answers, Solved } from '../solver.svelte';

  const { editor, answers }: { editor: DocumentEditor; answers: Answers } = $props();
  const { network, from, to, whatIfs } = $derived(editor.problem);
  const [before, solved] = $derived([answers.before.solved, answers.after.solved]);
  const pair = $derived(`from ${nameOf(network, from)} to ${nameOf(network, to)}`);
  const condition = $derived(whatIfs.length ? `With ${whatIfsText(network, whatIfs)},` : '');
  const mayBeTwoWay = $derived(!editor.fault && editor.findings?.preview?.direction === 'one-way');
  const [MOST_NAMED, MOST_LETTERS, MOST_COUNTED] = [10, 90, 20];

  function routeOf({ analysis: { route } }: Solved): string {
    const text = route.length <= MOST_NAMED ? routeText(network, route) : '';
    return text && text.length <= MOST_LETTERS
      ? text
      : `a route of ${counted(route.length - 1, 'arc')}`;
  }

  function othersOf({ problem, analysis: { capacity } }: Solved): string {
    if (network.size > BY_HAND_SIZE) return '';
    const { items, more } = shortRoutes(problem, capacity, MOST_COUNTED);
    if (more) return ' and many more routes';
    const others = items.length - 1;
    return others ? ` and ${others > 1 ? `${others} more routes` : 'one more route'}` : '';
  }

  function showExplanation(): void {
    const explanation = document.getElementById('explanation');
    explanation?.focus({ preventScroll: true });
    explanation?.scrollIntoView();
  }
</script>

<section class="result spoiler" class:stale={editor.isStale} aria-label="Result">
  {#if editor.isStale && network.size > 1}<p class="eyebrow">For the last good network</p>{/if}
  <p class="answer" aria-live="polite">
    {#if network.size < 2}
      <span class="rest">There is no network yet. Draw one, paste one or open a file.</span>
    {:else if from === to}
      <span class="rest">
        The start and the target are the same vertex. Choose two different ones.
      </span>
    {:else if !solved}
      <span class="rest">Not solved yet.</span>
    {:else if solved.analysis.capacity}
      {@const { capacity, route } = solved.analysis}
      {@const answer = measuredExactly(network, capacity)}
      {@const [critical, ...tied] = criticalArcs(solved.problem.network, route)}
      <span class="lead">{condition} {condition ? 'the' : 'The'} greatest capacity {pair} is</span>
      <b data-answer data-role="optimal" style:--letters={answer.length}>{answer}</b>
      <span class="rest">
        <span class="again" aria-hidden="true">{condition}</span>
        by <b data-role="optimal">{routeOf(solved)}</b>{othersOf(solved)}{provided(
          provisoOf(solved.problem.network)
        )}.
        <span class="more">
          {tied.length ? `One of its ${tied.length + 1} critical arcs` : 'The critical arc'} is
          <b data-role="critical">
            {routeText(network, critical)}
          </b>.
          {#if capacityText(solved.problem.network, capacity) !== exact(capacity, network)}
            The picture writes its capacity as {capacityText(solved.problem.network, capacity)}.
          {/if}
        </span>
      </span>
    {:else}
      <span class="lead">{condition} {condition ? 'there' : 'There'} is</span>
      <b data-answer data-role="critical" style:--letters={8}>no route</b>
      <span class="rest">
        <span class="again" aria-hidden="true">{condition}</span>
        {pair}{provided(provisoOf(solved.problem.network))}.
      </span>
    {/if}
  </p>
  {#if network.zones}<p class="more muted">
      A zone is a vertex where routes may start or end.
    </p>{/if}
  {#if whatIfs.length && before}
    {@const { capacity } = before.analysis}
    <p class="more muted">
      Without your {whatIfs.length > 1 ? 'changes' : 'change'}, {capacity
        ? `it is ${measuredExactly(network, capacity)}`
        : 'there is no route'}.
      <button class="link screen-only" onclick={() => editor.do({ kind: 'try', whatIfs: [] })}>
        Take {whatIfs.length > 1 ? 'them' : 'it'} back
      </button>
    </p>
  {/if}
  {#if before && !before.analysis.capacity && mayBeTwoWay}
    <p class="notice" data-role="candidate">
      Each arc was read as running one way.
      <button class="link" onclick={() => editor.choose({ undirected: true, directed: false })}>
        Read them as two-way
      </button>
    </p>
  {/if}
  {#if network.unrated}
    <div class="notice" data-role="candidate">
      <p>
        Left out, for want of a capacity: {listed(unratedNames(network), 4)}. With {unratedLinks(
          network
        ).length > 1
          ? 'them'
          : 'it'}, there may be a {solved?.analysis.capacity ? 'wider ' : ''}route.
      </p>
      <UnratedForm {editor} />
    </div>
  {/if}
  {#if solved}
    <p class="more screen-only">
      <button class="link" onclick={showExplanation}>
        {solved.analysis.capacity ? 'All routes, and the proof' : 'The proof'} ↓
      </button>
    </p>
  {/if}
</section>

<style>
  section {
    container-type: inline-size;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35rem;
    font-size: 0.92rem;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
  }
  b {
    color: var(--colour);
  }
  .stale b {
    color: var(--muted);
  }
  .notice {
    padding: 0.35rem 0.6rem;
  }
  /* Above the picture it keeps to two lines, so that a closure does not move the picture from under a finger. */
  .answer {
    display: flex;
    align-items: center;
    gap: 0.7rem;
    height: 2.6rem;
    font: 0.95rem/1.25 var(--serif);
  }
  [data-answer] {
    flex: none;
    font: 700 min(1.9rem, 85cqw / var(--letters)) / 1.1 var(--serif);
    font-variant-numeric: lining-nums;
  }
  .rest {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .lead {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .more {
    display: none;
  }
  @media (min-width: 62rem), print {
    :global(.beside-picture) {
      .answer {
        display: block;
        height: auto;
        font-size: 1.02rem;
        line-height: 1.35;
      }
      [data-answer] {
        display: block;
        font-size: min(3rem, 160cqw / var(--letters));
      }
      .rest {
        display: block;
      }
      .lead {
        all: unset;
        display: block;
        color: var(--muted);
        font: 0.92rem/1.3 var(--sans);
      }
      .again {
        display: none;
      }
      .more {
        display: revert;
      }
    }
  }
</style>
