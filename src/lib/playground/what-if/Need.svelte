<script lang="ts">
  import { counted, decimal, grouped, withPoint } from '$lib/messages/format';
  import { textOf } from '$lib/messages/message';
  import { unitText } from '$lib/messages/units';
  import { faultOf, InputError } from '$lib/network/input-error';
  import { capacityOf, cellOf } from '$lib/network/network';
  import { measured, measuredExactly } from '$lib/network/number-style';
  import { arcWhatIf, withWhatIfs, type WhatIf } from '$lib/network/what-if';
  import { routeText } from '$lib/network/wording';
  import { typedCapacity } from '$lib/read/capacity-reader';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import Pager from '$lib/ui/Pager.svelte';
  import type { DocumentEditor } from '../document/editor.svelte';
  import { documentError } from '../document/messages';
  import type { Planner, Solved } from '../solver.svelte';
  import ArcButton from './ArcButton.svelte';

  interface Props {
    editor: DocumentEditor;
    solved?: Solved;
    planner: Planner;
    pointed?: number;
  }

  let { editor, solved, planner, pointed = $bindable() }: Props = $props();
  const { network, need, whatIfs } = $derived(editor.problem);
  const { plan } = $derived(planner);
  const LONGEST_NAMED = 12;
  /** What was typed stays as it was typed, for as long as it stands for the load in use. */
  let typed = $state.raw<{ text: string; need?: number; fault: string }>({ text: '', fault: '' });
  const shown = $derived(typed.need === need ? typed : { text: decimal(need ?? ''), fault: '' });

  function type(text: string): void {
    try {
      if (/^\s*[-−]\d/.test(text)) throw new InputError(documentError.negativeLoad());
      const load = (text.trim() && typedCapacity(withPoint(text), network, 'load')) || undefined;
      typed = { text, need: load, fault: '' };
    } catch (error) {
      typed = { text, need: undefined, fault: textOf(faultOf(error).message) };
    }
    editor.do({ kind: 'need', need: typed.need });
  }

  const tryOut = (added: WhatIf[]): void =>
    editor.do({ kind: 'try', whatIfs: withWhatIfs(whatIfs, added) });
</script>

<label class="controls">
  <b>I need to carry</b>
  <input
    id="need"
    type="text"
    inputmode="decimal"
    autocomplete="off"
    aria-invalid={!!shown.fault}
    value={shown.text}
    oninput={({ currentTarget }) => type(currentTarget.value)}
  />
  {unitText(network.unit)}
</label>
<div role="group" aria-label="Plan" aria-live="polite">
  {#if shown.fault}
    <p class="notice" data-role="critical">{shown.fault}</p>
  {:else if !need && editor.doc.load}
    <p class="muted">
      Your amount is in {unitText(editor.doc.load.unit)}, and the capacities are not. Type it again.
    </p>
  {:else if !need}
    <p class="muted">Type an amount, to see the fewest arcs that you would have to widen.</p>
  {:else if solved && need <= solved.analysis.capacity}
    <p>The optimal route carries that{whatIfs.length ? ' now' : ' already'}.</p>
  {:else if plan && !plan.route.length}
    <p>Widening arcs cannot help, because there is no route at all.</p>
  {:else if plan && solved}
    {@const widenings = plan.weak.map((arc) => arcWhatIf(network, arc, need))}
    <p>
      Widen <b data-role="chosen">{counted(widenings.length, 'arc')}</b>
      to {measuredExactly(network, need)}, on
      <b data-role="live">
        {plan.route.length > LONGEST_NAMED
          ? `a route of ${grouped(plan.route.length - 1)} arcs`
          : routeText(network, plan.route)}
      </b>:
    </p>
    <Pager name="Arcs of the plan" items={widenings}>
      {#snippet item(whatIf)}
        <ArcButton
          cell={cellOf(network, whatIf.arc)}
          bind:pointed
          deed="Try"
          onclick={() => tryOut([whatIf])}
        >
          <b>{routeText(network, whatIf.arc, whatIf.twoWay)}</b>
          (now {measured(network, capacityOf(solved.problem.network, ...whatIf.arc))})
        </ArcButton>
      {/snippet}
    </Pager>
    {#if widenings.length > 1}
      <button class="button" onclick={() => tryOut(widenings)}>Try them all</button>
    {/if}
  {/if}
  <JobProgress runner={planner.runner} />
</div>

<style>
  label {
    flex-wrap: nowrap;
    gap: 0.55rem;
  }
  label b {
    flex: none;
    font: 620 1.05rem var(--serif);
  }
  input {
    flex: 0 1 6rem;
    min-width: 0;
    font-size: 1rem;
  }
  p {
    margin: 0.4rem 0;
    overflow-wrap: anywhere;
  }
  b[data-role] {
    color: var(--colour);
  }
</style>
