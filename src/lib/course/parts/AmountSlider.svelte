<script lang="ts" module>
  import { msg } from '$lib/messages/message';

  export const TONNES: [string, string] = [msg`t`, msg`tonnes`];
</script>

<script lang="ts">
  interface Props {
    least: number;
    most: number;
    amount: number;
    name: string;
    /** As it is written, and as it is spoken. */
    unit?: [string, string];
  }

  let { least, most, amount = $bindable(), name, unit }: Props = $props();
  const id = $props.id();
</script>

<div style:--share={(amount - least) / (most - least)}>
  <label for={id}>{name}</label>
  <input
    {id}
    type="range"
    min={least}
    max={most}
    aria-valuetext={unit && `${amount} ${unit[1]}`}
    bind:value={amount}
  />
  <b aria-hidden="true" style:min-width="{`${most}`.length + 2.4}ch">{amount} {unit?.[0]}</b>
</div>

<style>
  div {
    --thumb: 2rem;
    display: flex;
    align-items: center;
    gap: 0.8rem;
    font: 650 1.1rem var(--sans);
  }
  b {
    white-space: nowrap;
    font-size: 1.2em;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  input[type='range'] {
    flex: 1;
    height: 2.75rem;
    background: linear-gradient(
        90deg,
        var(--slider, var(--live)) calc(var(--thumb) / 2 + (100% - var(--thumb)) * var(--share)),
        var(--rule) 0
      )
      center / 100% 8px no-repeat;
    appearance: none;
    cursor: grab;
    touch-action: pan-y;
    forced-color-adjust: none;
    outline: none;
  }
  input:focus-visible {
    --ring: 0 0 0 2px var(--card), 0 0 0 4px var(--link);
  }
  /* A browser drops a rule that names another's thumb, so each has its own. */
  input::-webkit-slider-thumb {
    width: var(--thumb);
    height: var(--thumb);
    border: 4px solid var(--slider, var(--live));
    border-radius: 50%;
    background: var(--card);
    box-shadow: var(--ring, none);
    appearance: none;
  }
  input::-moz-range-thumb {
    width: calc(var(--thumb) - 8px);
    height: calc(var(--thumb) - 8px);
    border: 4px solid var(--slider, var(--live));
    border-radius: 50%;
    background: var(--card);
    box-shadow: var(--ring, none);
  }
</style>
