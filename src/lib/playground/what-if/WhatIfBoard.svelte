<script lang="ts">
  import type { Scene } from '$lib/layout/scene';
  import { capacityOf, cellOf, turned, type Arc } from '$lib/network/network';
  import {
    bridgeTrial,
    closes,
    toggled,
    trialText,
    underTrials,
    type Trial
  } from '$lib/network/what-if';
  import { measured } from '$lib/network/number-style';
  import { counted } from '$lib/network/wording';
  import { isNoteOnParallels } from '$lib/read/edge-lists/arc-collector';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import Pager from '$lib/ui/Pager.svelte';
  import Bench from '../Bench.svelte';
  import ByName from '../ByName.svelte';
  import type { DocumentEditor } from '../document-editor.svelte';
  import { routeSentence } from '../best-route';
  import { answerText, type Answers } from '../solver.svelte';
  import ArcButton from './ArcButton.svelte';
  import Barriers from './Barriers.svelte';
  import Effects from './Effects.svelte';
  import Need from './Need.svelte';
  import { Planner } from './planner.svelte';
  import { trialPicture } from './trial-picture';

  interface Props {
    editor: DocumentEditor;
    answers: Answers;
    ontry: (trial: Trial) => void;
  }

  const { editor, answers, ontry }: Props = $props();
  const { network, from, to, need, trials: given } = $derived(editor.doc);
  const trials = $derived(given ?? []);
  const [before, after] = $derived([answers.before.solved, answers.after.solved]);
  const planner = new Planner(() => ({ solved: after, need }));
  /** What is closed is still drawn, so that it can be opened again. */
  const shown = $derived(
    underTrials(
      network,
      trials.filter((trial) => !closes(trial))
    )
  );
  const parallels = $derived(editor.doc.notes.find(isNoteOnParallels));
  const isWorse = $derived(
    !!before && !!after && after.analysis.capacity < before.analysis.capacity
  );
  let pointed = $state<number>();

  const toggle = (trial: Trial): void => editor.ask({ trials: toggled(trials, trial) });

  function toggleBridge(arc: Arc): string | void {
    const [existing] = [arc, turned(arc)].filter((way) => capacityOf(network, ...way));
    if (!existing) return `No bridge joins ${arc.map((end) => network.labels[end]).join(' and ')}.`;
    toggle(bridgeTrial(network, existing, 0));
  }

  const status = $derived.by(() => {
    const { plan } = planner;
    if (!after) return '';
    if (!need || !plan?.route.length) return routeSentence(after);
    return `At most ${answerText(after)} gets through. To carry ${measured(network, need)}, strengthen ${counted(plan.weak.length, 'bridge')} on the route shown; no route needs fewer.`;
  });
</script>

{#snippet marks(scene: Scene)}<Barriers {scene} {trials} />{/snippet}

{#snippet tools()}
  <ByName
    names={network.labels}
    verb="Close or open"
    ontown={(town) => toggle({ town })}
    onbridge={toggleBridge}
  />
{/snippet}

{#snippet panel()}
  <dl>
    <div>
      <dt class="eyebrow">{trials.length ? 'Before' : 'As it is'}</dt>
      <dd>{before ? answerText(before) : '…'}</dd>
    </div>
    {#if trials.length}
      <div data-role={isWorse ? 'critical' : 'optimal'}>
        <dt class="eyebrow">After</dt>
        <dd>{after ? answerText(after) : '…'}</dd>
      </div>
    {/if}
  </dl>
  <JobProgress runner={answers.after.runner} />
  {#if trials.length}
    <Pager name="Changes tried" items={trials}>
      {#snippet item(trial)}
        <ArcButton
          cell={'arc' in trial ? cellOf(network, trial.arc) : undefined}
          bind:pointed
          deed={closes(trial) ? 'Reopen' : 'Take back'}
          onclick={() => toggle(trial)}
        >
          {trialText(network, trial)}
        </ArcButton>
      {/snippet}
    </Pager>
    {#if parallels && trials.some((trial) => 'arc' in trial && closes(trial))}
      <p class="notice" data-role="candidate">
        Closing a bridge closes every road between its two towns. {parallels} To close one alone, delete
        it in Draw.
      </p>
    {/if}
  {/if}
  <div class="need"><Need {editor} solved={after} {planner} bind:pointed /></div>
  {#if after?.analysis.capacity && !planner.plan}
    <div class="effects">
      <Effects
        solved={after}
        base={network}
        bind:pointed
        {ontry}
        onneed={() => document.getElementById('need')?.focus()}
      />
    </div>
  {/if}
{/snippet}

<Bench
  {editor}
  name="What if"
  hint="Click a bridge or a town to close it, and again to open it. Your network is not changed."
  {status}
  {tools}
  {panel}
  network={shown}
  picture={trialPicture({ network: shown, from, to }, trials, after, planner.plan)}
  tool={{ marks }}
  bind:pointed
  onvertex={(town) => toggle({ town })}
  onarc={toggleBridge}
/>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.6rem;
    margin: 0 0 0.4rem;
  }
  dd {
    margin: 0;
    color: var(--colour, var(--ink));
    font: 650 1.7rem/1.2 var(--serif);
    overflow-wrap: anywhere;
  }
  p {
    margin: 0 0 0.6rem;
    font-size: 0.88rem;
  }
  .need {
    padding-top: 0.6rem;
    border-top: 1px solid var(--rule);
  }
  .effects :global(h3) {
    font-size: 1.05rem;
  }
  .effects :global([role='group']) {
    margin-top: 0.8rem;
  }
</style>
