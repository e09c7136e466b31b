<script lang="ts">
  interface Props {
    least: number;
    most: number;
    load: number;
  }

  let { least, most, load = $bindable() }: Props = $props();
  const id = $props.id();
</script>

<div style:--share={(load - least) / (most - least)}>
  <label for={id}>Load</label>
  <input
    {id}
    type="range"
    min={least}
    max={most}
    aria-valuetext="{load} tonnes"
    bind:value={load}
  />
  <b aria-hidden="true">{load} t</b>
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
    min-width: 2em;
    font-size: 1.2em;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  input[type='range'] {
    flex: 1;
    height: 2.75rem;
    background: linear-gradient(
        90deg,
        var(--live) calc(var(--thumb) / 2 + (100% - var(--thumb)) * var(--share)),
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
    border: 4px solid var(--live);
    border-radius: 50%;
    background: var(--card);
    box-shadow: var(--ring, none);
    appearance: none;
  }
  input::-moz-range-thumb {
    width: calc(var(--thumb) - 8px);
    height: calc(var(--thumb) - 8px);
    border: 4px solid var(--live);
    border-radius: 50%;
    background: var(--card);
    box-shadow: var(--ring, none);
  }
</style>
