<script lang="ts">
  // The levels that each rule has tried, as marks along one scale that runs down to the answer.
  import { counted } from '$lib/messages/format';
  import { metres, type Crossing } from './crossing';

  const { crossing, water }: { crossing: Crossing; water: number } = $props();
  const { estimates, levels, capacity } = $derived(crossing);
  const rows = $derived(
    [
      { name: 'The method', role: 'chosen', all: estimates },
      { name: 'The simple rule', role: 'admitted', all: [...levels] }
    ].map(({ all, ...row }) => ({ ...row, tried: all.filter((level) => level >= water) }))
  );
  const marksOf = (tried: number[]): string =>
    tried
      .map(
        (level) =>
          `M${((1000 * (estimates[0] - level)) / (estimates[0] - capacity || 1)).toFixed(1)},0V1`
      )
      .join('');
</script>

<dl>
  {#each rows as { name, role, tried } (name)}
    <div data-role={role}>
      <dt>{name}</dt>
      <dd class="marks">
        <svg viewBox="-2 0 1004 1" preserveAspectRatio="none" aria-hidden="true">
          <path d={marksOf(tried)} />
        </svg>
      </dd>
      <dd>{counted(tried.length, 'level')}</dd>
    </div>
  {/each}
</dl>
<p class="muted" aria-hidden="true">
  <span>{metres(estimates[0])}</span> <span>lower water →</span>
</p>

<style>
  dl {
    display: grid;
    gap: 0.25rem;
    margin: 0.5rem 0.4rem 0.2rem;
    font-size: clamp(0.82rem, 2.4vw, 1rem);
    font-weight: 650;
  }
  div {
    display: grid;
    grid-template-columns: 7em minmax(0, 1fr) 5.6em;
    align-items: center;
    gap: 0.4em;
    color: var(--colour);
    white-space: nowrap;
  }
  p {
    display: flex;
    justify-content: space-between;
    margin: -0.2rem calc(6em + 0.4rem) 0 calc(7.4em + 0.4rem);
    font-size: clamp(0.82rem, 2.4vw, 1rem);
    line-height: 1.1;
    white-space: nowrap;
  }
  span {
    font-size: 0.85em;
  }
  dd {
    margin: 0;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  svg {
    display: block;
    width: 100%;
    height: 1.25em;
    border-radius: 3px;
    background: var(--well);
  }
  path {
    stroke: var(--colour);
    vector-effect: non-scaling-stroke;
  }
</style>
