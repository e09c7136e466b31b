<script lang="ts">
  import { fill } from '$lib/layout/text';
  import { msg } from '$lib/messages/message';
  import type { Step } from '$lib/solver/steps';

  const { step }: { step?: Step } = $props();

  const boxes = [
    [msg`Make the first estimate, p,`, msg`from the two ends`],
    [msg`Find the threshold set G:`, msg`every arc of p or more`],
    [msg`Grow every branch over G,`, msg`to find the reached set I`],
    [msg`Has a branch`, msg`reached the target?`],
    [msg`Find the best way out`, msg`in each row of I`],
    [msg`Is there a way out?`, msg`Lower p to the widest`]
  ];
  const exits = [
    { from: 3, answer: msg`yes`, text: 'p* = p', kind: 'found' },
    { from: 5, answer: msg`no`, text: msg`No route`, kind: 'no-route' }
  ];
  const top = (index: number): number => 2 + index * 50;
  const ended = $derived(step?.kind === 'found' || step?.kind === 'no-route');
</script>

<!-- In the text face, a capital I would pass for an l. -->
{#snippet words(line: string)}{#each line.split(/\b([pGI])\b/) as part, at (at)}<tspan
      class:symbol={at % 2}
    >
      {part}
    </tspan>{/each}{/snippet}
{#snippet down(y: number)}<path d="M134,{y}v12m-4,-6l4,6l4,-6" />{/snippet}

<svg
  viewBox="0 0 340 292"
  role="img"
  aria-label="Flowchart. {boxes
    .map((lines, i) => `${i + 1}°: ${lines.join(' ')}`)
    .join('. ')}, and go back to 2°."
>
  {#each boxes as [first, second], index (index)}
    <g class:lit={!ended && step?.stage === index + 1} transform="translate(0,{top(index)})">
      <rect x="34" width="200" height="37" rx={index === 3 || index === 5 ? 18 : 5} />
      <text class="number" x="48" y="23">{index + 1}°</text>
      <text x="145" y="15.5">{@render words(first)}</text>
      <text x="145" y="30.5">{@render words(second)}</text>
    </g>
    {#if index < 5}{@render down(top(index) + 37)}{/if}
  {/each}
  <text class="answer" x="154" y={top(3) + 48}>no</text>
  <path d="M34,{top(5) + 19}H6V{top(1) + 19}H33m-6,-4l6,4l-6,4" />
  <text class="answer" x="20" y={top(5) + 13}>yes</text>
  {#each exits as { from, answer, text, kind } (kind)}
    {@const lines = fill(text, 13, 68)}
    <g class:lit={step?.kind === kind} transform="translate(234,{top(from) + 19})">
      <path d="M0,0h33m-6,-4l6,4l-6,4" />
      <text class="answer" x="15" y="-8">{answer}</text>
      <rect x="34" y="-19" width="70" height="37" rx="5" />
      {#each lines as line, at (at)}
        <text x="69" y={15 * (at - (lines.length - 1) / 2)} dy="0.35em">
          {@render words(line.trim())}
        </text>
      {/each}
    </g>
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: max(17.5rem, var(--view-height, 19rem) * 1.1);
    font: 13px var(--sans);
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
  .symbol {
    font: italic 600 1em var(--serif);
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
