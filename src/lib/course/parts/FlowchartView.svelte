<script lang="ts">
  import type { Step } from '$lib/solver/steps';

  const { step }: { step?: Step } = $props();

  const boxes = [
    ['First estimate: the smaller', 'of the two maxima'],
    ['Admit the arcs of at', 'least the estimate'],
    ['Grow every branch', 'from the start'],
    ['Has a branch', 'reached the target?'],
    ['Find the widest way out', 'of each reached row'],
    ['Is there one? The widest', 'is the next estimate']
  ];
  const exits = [
    { from: 3, answer: 'yes', text: 'Optimal', kind: 'found' },
    { from: 5, answer: 'no', text: 'No route', kind: 'no-route' }
  ];
  const top = (index: number): number => 2 + index * 60;
  const ended = $derived(step?.kind === 'found' || step?.kind === 'no-route');
</script>

{#snippet down(y: number)}<path d="M134,{y}v17m-4,-6l4,6l4,-6" />{/snippet}

<svg
  viewBox="0 0 340 346"
  role="img"
  aria-label="Flowchart. {boxes
    .map((lines, i) => `${i + 1}°: ${lines.join(' ')}`)
    .join('. ')}, and go back to 2°."
>
  {#each boxes as [first, second], index (index)}
    <g class:lit={!ended && step?.stage === index + 1} transform="translate(0,{top(index)})">
      <rect x="34" width="200" height="42" rx={index === 3 || index === 5 ? 21 : 5} />
      <text class="number" x="53" y="26">{index + 1}°</text>
      <text x="145" y="17">{first}</text>
      <text x="145" y="34">{second}</text>
    </g>
    {#if index < 5}{@render down(top(index) + 42)}{/if}
  {/each}
  <text class="answer" x="150" y={top(3) + 56}>no</text>
  <path d="M34,{top(5) + 21}H6V{top(1) + 21}H33m-6,-4l6,4l-6,4" />
  <text class="answer" x="20" y={top(5) + 15}>yes</text>
  {#each exits as { from, answer, text, kind } (kind)}
    <g class:lit={step?.kind === kind} transform="translate(234,{top(from) + 21})">
      <path d="M0,0h33m-6,-4l6,4l-6,4" />
      <text class="answer" x="15" y="-7">{answer}</text>
      <rect x="34" y="-16" width="70" height="32" rx="5" />
      <text x="69" dy="0.35em">{text}</text>
    </g>
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: calc(var(--view-height, 19rem) * 1.3);
    font: 13.5px var(--sans);
    text-anchor: middle;
  }
  path,
  rect {
    fill: none;
    stroke: var(--edge);
    stroke-width: 1.4;
  }
  text {
    fill: var(--ink);
  }
  .number {
    font-weight: 700;
  }
  .lit rect {
    fill: var(--ink);
    stroke: var(--ink);
  }
  .lit text:not(.answer) {
    fill: var(--card);
  }
  .answer {
    fill: var(--muted);
  }
</style>
