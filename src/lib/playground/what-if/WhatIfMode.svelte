<script lang="ts">
  import { listed } from '$lib/messages/format';
  import { msg, textOf } from '$lib/messages/message';
  import { capacityOf, cellOf, turned, type Arc } from '$lib/network/network';
  import { arcWhatIf, closes, toggled, whatIfText, type WhatIf } from '$lib/network/what-if';
  import { singleClicks } from '$lib/ui/attachments';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import Pager from '$lib/ui/Pager.svelte';
  import ByName from '../ByName.svelte';
  import { idleWhatIfs, isAbout } from '../document/document';
  import type { DocumentEditor } from '../document/editor.svelte';
  import { whatIfMessage } from '../document/question';
  import { whatIfFigure } from '../figures';
  import GraphCard from '../GraphCard.svelte';
  import type { Answers } from '../solver.svelte';
  import ArcButton from './ArcButton.svelte';
  import Effects from './Effects.svelte';
  import Need from './Need.svelte';

  interface Props {
    editor: DocumentEditor;
    answers: Answers;
    ontry: (whatIf: WhatIf) => void;
  }

  const { editor, answers, ontry }: Props = $props();
  const { network, whatIfs } = $derived(editor.problem);
  const { planner } = $derived(answers);
  const after = $derived(answers.after.solved);
  const figure = $derived(whatIfFigure(editor.problem, after, planner.plan));
  const idle = $derived(idleWhatIfs(editor.doc));
  const parallels = $derived(editor.doc.notes.find(isAbout('parallels')));
  let pointed = $state<number>();

  const toggle = (whatIf: WhatIf): void =>
    editor.do({ kind: 'try', whatIfs: toggled(whatIfs, whatIf) });

  function toggleArc(arc: Arc): string | void {
    const [existing] = [arc, turned(arc)].filter((way) => capacityOf(network, ...way));
    if (!existing) return msg`No arc joins ${listed(arc.map((end) => network.labels[end]))}.`;
    toggle(arcWhatIf(network, existing, 0));
  }
</script>

{#snippet tools()}
  <ByName
    names={network.labels}
    verb="Close or open"
    onvertex={(vertex) => toggle({ vertex })}
    onarc={toggleArc}
  />
{/snippet}

{#snippet panel()}
  <JobProgress runner={answers.after.runner} />
  {#if whatIfs.length}
    <Pager name="Changes tried" items={whatIfs}>
      {#snippet item(whatIf)}
        <ArcButton
          cell={'arc' in whatIf ? cellOf(network, whatIf.arc) : undefined}
          bind:pointed
          deed={closes(whatIf) ? msg`Reopen` : msg`Take back`}
          onclick={() => toggle(whatIf)}
        >
          {whatIfText(network, whatIf)}
        </ArcButton>
      {/snippet}
    </Pager>
    {#if parallels && whatIfs.some((whatIf) => 'arc' in whatIf && closes(whatIf))}
      <p class="notice" data-role="candidate">
        Closing an arc closes every road between its two vertices. {textOf(parallels)} To close one alone,
        delete it in Draw.
      </p>
    {/if}
  {/if}
  {#if idle.length}
    <p class="muted">These will apply again once the network has their place:</p>
    <Pager name="Changes that do not apply" items={idle}>
      {#snippet item(whatIf)}
        <ArcButton deed="Take back" onclick={() => editor.do({ kind: 'forget', whatIf })}>
          {textOf(whatIfMessage(whatIf))}
        </ArcButton>
      {/snippet}
    </Pager>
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

<div {@attach singleClicks}>
  <GraphCard
    {editor}
    name="What if"
    hint="Click an arc or a vertex to close it, and again to open it. Your network is not changed."
    status={figure.sentence}
    {tools}
    {panel}
    network={figure.network}
    picture={figure.picture}
    bind:pointed
    onvertex={(vertex) => toggle({ vertex })}
    onarc={toggleArc}
  />
</div>

<style>
  p {
    margin: 0 0 0.6rem;
    font-size: 0.88rem;
  }
  .need:not(:first-child) {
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
