<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { textWidth } from '$lib/layout/text';
  import { grouped, indexed, listed } from '$lib/messages/format';
  import { capacityText, equation } from '$lib/network/number-style';
  import type { Point } from '$lib/network/placement';
  import type { LadderFrame } from '$lib/replay/ladder';
  import type { Run } from '$lib/replay/run';
  import { layOutLadder, widestLabel } from './ladder-layout';

  const { run, frame }: { run: Run; frame: LadderFrame } = $props();
  let [width, height] = $state([120, 400]);

  /** A view that is wide and low lays the ladder on its side. */
  const upright = $derived(height > 130);
  const type = $derived(upright ? Math.round(clamp(Math.min(width / 9, height / 28), 12, 22)) : 12);
  const labelWidth = $derived(widestLabel(run, type));
  const rail = $derived(upright ? Math.max(labelWidth + 10, width / 2 - 3 * type) : height - 22);
  const ends = $derived(
    upright
      ? [type, height - type]
      : [Math.max(labelWidth / 2, 22), width - Math.max(labelWidth / 2, 22)]
  );
  const { rungs, falls } = $derived(
    layOutLadder(run, frame, ends, (text) =>
      upright ? 1.35 * type : Math.max(textWidth(text, type) + 6, 20)
    )
  );
  const [now, next] = $derived(
    ['now', 'next'].map((kind) => rungs.find((rung) => rung.kind === kind))
  );
  const fall = $derived(frame.falling ? falls.at(-1) : undefined);

  /** A point so far along the ladder, and so far to the side that the words are on. */
  const place = (along: number, aside = 0): Point =>
    upright ? [rail + aside, along] : [along, rail - aside];
  const arch = ({ from, to }: { from: number; to: number }, bulge: number, inset = 0): string =>
    `M${place(from + inset, 5 + inset)}Q${place((from + to) / 2, 5 + inset + Math.min(bulge, (to - from) * 0.7))} ${place(to - inset, 5 + inset)}`;

  const words = $derived.by(() => {
    if (!now) return [];
    const first = {
      at: now.labelAt,
      text: frame.solved ? 'answer' : 'now',
      role: frame.solved ? 'optimal' : 'admitted',
      aside: 11
    };
    if (!next || !fall) return [first];
    const skips = fall.skips ? `skips ${grouped(fall.skips)}` : '';
    const span = next.labelAt - now.labelAt;
    const last = { at: next.labelAt, text: 'next', role: 'chosen', aside: 11 };
    if (upright) {
      const at =
        span > 3.4 * type
          ? (fall.from + fall.to) / 2
          : next.labelAt + (next.labelAt + 2 * type < height ? 1.3 * type : -span - 1.3 * type);
      return [
        first,
        last,
        { at, text: skips, role: 'plain', aside: span > 3.4 * type ? 2.15 * type : 11 }
      ];
    }
    if (span > 110)
      return [
        { ...first, aside: 15 },
        { ...last, aside: 15 },
        { at: (fall.from + fall.to) / 2, text: skips, role: 'plain', aside: 22 }
      ];
    return [
      {
        ...last,
        at: clamp((fall.from + fall.to) / 2, 45, width - 45),
        text: skips ? `next, ${skips}` : 'next',
        aside: 20
      }
    ];
  });

  const spoken = $derived.by(() => {
    const known = frame.tried + Number(frame.falling);
    const latest = Array.from({ length: Math.min(known, 8) }, (_, back) => known - back).reverse();
    return listed(
      latest.map((t) =>
        equation(indexed('p', t), capacityText(run.problem.network, run.estimates[t - 1]))
      ),
      8
    );
  });
</script>

<div class="ladder" data-view="ladder" bind:clientWidth={width} bind:clientHeight={height}>
  {#if width && height}
    <svg
      viewBox="0 0 {width} {height}"
      class:upright
      font-size={type}
      role="img"
      aria-label="Estimates: {spoken || 'none yet'}"
    >
      <path class="rail" d="M{place(ends[0])}L{place(ends[1])}" />
      <path
        class="past"
        d={(fall ? falls.slice(0, -1) : falls).map((earlier) => arch(earlier, type)).join('')}
      />
      {#if fall}
        {@const inset = upright && fall.to - fall.from > 3.4 * type ? 0.6 * type : 0}
        <path class="fall" d={arch(fall, upright ? 1.5 * type : type, inset)} />
        {#if inset}<path
            class="arrow"
            d="M{place(fall.to - inset + 2, 4 + inset)}L{place(
              fall.to - inset - 8,
              1.5 + inset
            )} {place(fall.to - inset - 6, 10.5 + inset)}Z"
          />{/if}
      {/if}
      {#each rungs as { at, labelAt, text, kind }, index (index)}
        {@const [cx, cy] = place(at)}
        {@const [x, y] = place(labelAt, upright ? -10 : -13)}
        <g class={kind} class:solved={frame.solved}>
          <circle
            {cx}
            {cy}
            r={kind === 'next' ? 0.45 * type : text || kind === 'tried' ? 0.24 * type : 1.5}
          />
          {#if text}<text class="value" {x} {y} dy="0.33em">{text}</text>{/if}
        </g>
      {/each}
      {#if now}
        <circle
          class="marker"
          class:solved={frame.solved}
          r={0.47 * type}
          style:translate="{place(now.at)[0]}px {place(now.at)[1]}px"
        />
      {/if}
      {#each words as { at, text, role, aside }, index (index)}
        {@const [x, y] = place(at, upright ? aside : aside + 5)}
        <text class="word" data-role={role} {x} {y} dy="0.33em">{text}</text>
      {/each}
    </svg>
  {/if}
</div>

<style>
  .ladder {
    height: var(--view-height, 19rem);
    contain: size layout;
  }
  svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
    font-family: var(--sans);
    text-anchor: middle;
  }
  path {
    fill: none;
  }
  .rail {
    stroke: var(--rule);
    stroke-width: 2;
  }
  .past {
    stroke: var(--admitted);
  }
  .fall {
    stroke: var(--candidate);
    stroke-dasharray: 4 3;
    stroke-width: 1.8;
  }
  .arrow {
    fill: var(--candidate);
  }
  g,
  .marker {
    fill: var(--admitted);
  }
  .closed {
    fill: var(--muted);
  }
  .closed circle {
    fill: var(--card);
    stroke: var(--edge);
    stroke-width: 1.3;
  }
  .next {
    fill: var(--candidate);
  }
  .now.solved,
  .marker.solved {
    fill: var(--optimal);
  }
  .now,
  .next,
  .tried,
  .word:not([data-role='plain']) {
    font-weight: 700;
  }
  .marker {
    transition: translate 0.45s ease-in-out;
  }
  .word {
    fill: var(--colour);
    paint-order: stroke;
    stroke: var(--card);
    stroke-width: 3;
  }
  .upright .value {
    text-anchor: end;
  }
  .upright .word {
    text-anchor: start;
  }
</style>
