<script lang="ts">
  import { clamp, pointText } from '$lib/layout/geometry';
  import type { Label } from '$lib/layout/names';
  import { LEADING } from '$lib/layout/text';

  interface Props {
    kind: 'name' | 'number' | 'note';
    label: Label & { role?: string; captioned?: boolean };
    /** Whether it stands on the ground inside the fence. */
    fenced?: boolean;
  }

  const { kind, label, fenced = false }: Props = $props();
  const { lines, size, leader, role, captioned } = $derived(label);
  const [x, y] = $derived(label.at);
  const [across, down] = $derived(label.half);
  const baseline = $derived(y + size * (0.33 - (LEADING * (lines.length - 1)) / 2));
</script>

<!-- In the text face, a capital I would pass for an l. -->
{#snippet withSymbols(line: string)}
  {#each line.split(/\b([GI](?:[₀-₉]+|\b))/) as part, at (at)}{#if at % 2}<tspan class="symbol">
        {part[0]}
      </tspan><tspan class="index" dy={part[1] && size / 5}>
        {part.slice(1).normalize('NFKC')}
      </tspan>{:else if at && /[₀-₉]/.test(line)}<tspan dy={-size / 5}>
        {part}
      </tspan>{:else}{part}{/if}{/each}
{/snippet}

<g
  class={kind}
  class:fenced
  data-role={kind === 'name' ? undefined : (role ?? 'none')}
  font-size={size}
>
  {#if leader}
    <path
      d="M{pointText(leader)}L{pointText([
        clamp(leader[0], x - across, x + across),
        clamp(leader[1], y - down, y + down)
      ])}"
    />
  {/if}
  {#if kind === 'number'}
    <rect
      x={x - across + 1}
      y={y - down + 1}
      width={2 * across - 2}
      height={2 * down - 2}
      rx={down - 1}
    />
    <text {x} y={baseline}>{lines[0]}</text>
  {:else}
    <text>
      {#each lines as line, row (row)}<tspan
          class:caption={captioned && !row}
          {x}
          y={baseline + row * LEADING * size}
        >
          {#if kind === 'note'}{@render withSymbols(line)}{:else}{line}{/if}
        </tspan>{/each}
    </text>
  {/if}
</g>

<style>
  path {
    stroke: var(--colour, var(--ink));
    stroke-dasharray: 1 2.5;
    stroke-linecap: round;
    stroke-width: 1.3;
  }
  text {
    fill: var(--ink);
  }
  :is(.name, .note) text {
    paint-order: stroke;
    stroke: var(--halo, var(--card));
    stroke-linejoin: round;
    stroke-width: var(--halo-width, 3);
  }
  .fenced text {
    --halo: var(--fenced);
  }
  .caption {
    fill: var(--caption, var(--muted));
    font-weight: 450;
  }
  .note text {
    fill: var(--colour);
    font-weight: 700;
  }
  .note[data-role='blocked'] text {
    font-weight: 500;
  }
  .symbol {
    font-family: var(--serif);
    font-style: italic;
  }
  .index {
    font-size: 0.72em;
  }
  rect {
    fill: var(--card);
    stroke: var(--colour);
    stroke-width: 1.6;
  }
  .number text {
    font-weight: 700;
  }
  .number:is([data-role='none'], [data-role='plain'], [data-role='exit']) rect {
    stroke: var(--rule);
    stroke-width: 1;
  }
  .number:is([data-role='none'], [data-role='plain'], [data-role='exit']) text {
    fill: var(--muted);
    font-weight: 500;
  }
  .number:is([data-role='chosen'], [data-role='critical'], [data-role='picked']) rect {
    fill: var(--colour);
  }
  .number:is([data-role='chosen'], [data-role='critical'], [data-role='picked']) text {
    fill: var(--card);
  }
</style>
