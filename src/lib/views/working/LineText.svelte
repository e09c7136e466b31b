<script lang="ts">
  // One line of a working: its words and its formula, with the formula's number at the right.
  import { textOf } from '$lib/messages/message';
  import type { Line } from '$lib/timeline/working';
  import type { ComponentProps } from 'svelte';
  import FormulaText from './FormulaText.svelte';
  import { spokenLine } from './spoken';

  interface Props extends Omit<ComponentProps<typeof FormulaText>, 'formula'> {
    line: Omit<Line, 'key'>;
    hasLabel?: boolean;
  }

  const { line, hasLabel = line.needsLabel, ...shared }: Props = $props();
  const { label, formula, remark, number, role } = $derived(line);
</script>

<span class="line" role="img" aria-label={spokenLine(shared.network, line)}>
  <span class="text">
    {#if label && hasLabel}<span class="label">{textOf(label)}</span>{/if}
    <span class="formula" data-role={role}><FormulaText {...shared} {formula} /></span>
    {#if remark}<span class="remark" data-role={formula.length ? undefined : role}>
        {textOf(remark)}
      </span>{/if}
  </span>
  {#if number}<span class="number">({number})</span>{/if}
</span>

<style>
  .line {
    display: flex;
    flex: 1;
    align-items: baseline;
    gap: 0.4em;
    min-width: 0;
    font-family: var(--serif);
    print-color-adjust: exact;
  }
  .text {
    flex: 1;
    min-width: 0;
    padding-left: 0.9em;
    text-indent: -0.9em;
    overflow-wrap: anywhere;
  }
  .remark,
  .number {
    color: var(--muted);
    font: 0.88em var(--sans);
  }
  .remark:not([data-role]) {
    margin-left: 0.3em;
  }
  [data-role] {
    color: var(--colour);
  }
</style>
