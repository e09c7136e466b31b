<script lang="ts">
  import { pointText } from '$lib/layout/geometry';
  import { unitText } from '$lib/messages/units';
  import type { Arc, Network } from '$lib/network/network';
  import { asButton } from '$lib/ui/keys';
  import type { NumberLabel } from '../graph/labels';

  interface Props {
    network: Network;
    label: NumberLabel;
    value: number;
    inTonnes: boolean;
    lit: boolean;
    onpick?: (arc: Arc) => void;
  }

  const { network, label, value, inTonnes, lit, onpick }: Props = $props();
  const { size, role, line } = $derived(label);
  const [radius] = $derived(label.half);

  const name = $derived(`${line.arc.map((end) => network.labels[end]).join('–')}, ${value}`);
</script>

<g
  class="sign"
  class:lit
  data-role={role ?? 'closed'}
  data-ends={line.arc.join(' ')}
  transform="translate({pointText(label.at)})"
  {...onpick && asButton(name, () => onpick(line.arc))}
>
  <circle r={radius} stroke-width={size / 7} />
  <text dy="0.33em" font-size={size < 14 ? 13 : 0.95 * size}>
    {value}{#if inTonnes && size >= 15}<tspan font-size={Math.max(11, 0.66 * size)} dx="0.5">
        {unitText('t')}
      </tspan>{/if}
  </text>
  {#if role === 'blocked'}
    <path d="M{-0.7 * radius},{0.7 * radius}L{0.7 * radius},{-0.7 * radius}" />
  {/if}
</g>

<style>
  g {
    pointer-events: auto;
  }
  g:focus:not(:focus-visible) {
    outline: none;
  }
  g:is([data-role='closed'], [data-role='exit'], [data-role='plain'], [data-role='blocked']) {
    --colour: var(--edge);
  }
  circle {
    fill: var(--card);
    stroke: var(--colour);
    transition: stroke 0.25s;
  }
  text {
    fill: var(--ink);
    font-weight: 700;
  }
  :is([data-role='closed'], [data-role='blocked']) text {
    fill: var(--muted);
  }
  [data-role='candidate'] circle {
    stroke-width: 4;
  }
  :is([data-role='chosen'], [data-role='critical'], [data-role='picked']) circle {
    fill: var(--colour);
  }
  :is([data-role='chosen'], [data-role='critical'], [data-role='picked']) text {
    fill: var(--card);
  }
  .lit circle {
    stroke: var(--ink);
    stroke-width: 4;
  }
  path {
    stroke: var(--muted);
    stroke-width: 1.5;
  }
</style>
