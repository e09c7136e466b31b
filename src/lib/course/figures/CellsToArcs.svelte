<script lang="ts">
  // One small grid as three networks, each with its best walk.
  import { between } from '$lib/layout/geometry';
  import { textOf } from '$lib/messages/message';
  import { cellOf, turned, type Arc } from '$lib/network/network';
  import type { Point } from '$lib/network/placement';
  import type { Role } from '$lib/timeline/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';
  import { SMALL_GRID as grid } from '../disguises/examples';
  import { GRID_GOALS, networkOfGrid, stepsIn } from '../disguises/grid';
  import { say } from '../disguises/messages';
  import { roundsOf } from '../disguises/rounds';

  const { children }: { children?: Snippet } = $props();

  const [PITCH, SIDE, EDGE] = [92, 38, 24];
  const centreOf = (cell: number): Point => [
    EDGE + PITCH * (cell % grid.columns),
    EDGE + PITCH * Math.floor(cell / grid.columns)
  ];
  const last = grid.heights.length - 1;
  const [width, height] = centreOf(last).map((far) => far + EDGE);

  const panels = GRID_GOALS.map((goal) => {
    const network = networkOfGrid(grid, goal);
    const { answer, opening } = roundsOf({ network, from: 0, to: last, goal });
    const roleOf = (arc: Arc): Role | undefined => opening.picture.arcs.get(cellOf(network, arc));
    const arcs = stepsIn(grid, goal).map(([tail, head, score]) => ({
      score,
      ends: [centreOf(tail), centreOf(head)] as [Point, Point],
      role: roleOf([tail, head]) ?? roleOf(turned([tail, head])) ?? 'plain'
    }));
    return { goal, arcs, result: `${textOf(say.answerLead({ goal }))} ${answer}.` };
  });
</script>

<Figure name="Cells into arcs" caption={children}>
  <div>
    {#each panels as { goal, arcs, result } (goal)}
      <section>
        <b>{textOf(say.name({ goal }))}</b>
        <svg viewBox="0 0 {width} {height}" role="img" aria-label={result}>
          <g class="drawing">
            {#each arcs as { score, ends, role }, place (place)}
              {@const [x, y] = between(...ends, 0.5)}
              <g data-role={role}>
                <path d="M{ends.join('L')}" />
                <circle cx={x} cy={y} r="13" />
                <text {x} {y} dy="0.33em">{score}</text>
              </g>
            {/each}
            {#each grid.heights as value, cell (cell)}
              {@const [x, y] = centreOf(cell)}
              <rect x={x - SIDE / 2} y={y - SIDE / 2} width={SIDE} height={SIDE} rx="3" />
              <text class="height" {x} {y} dy="0.33em">{value}</text>
            {/each}
          </g>
        </svg>
        <p>{textOf(say.arcRule({ goal }))} {result}</p>
      </section>
    {/each}
  </div>
</Figure>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(13.5rem, 1fr));
    gap: 0.8rem 1.6rem;
  }
  section {
    text-align: center;
  }
  svg {
    display: block;
    width: min(100%, 14.5rem);
    margin: 0.3rem auto;
    font-size: 15px;
  }
  p {
    margin: 0;
    font-size: 0.94em;
    line-height: 1.3;
  }
  path,
  circle {
    fill: var(--card);
    stroke: var(--colour);
    stroke-width: 1.5;
  }
  :not([data-role='plain']) > path {
    stroke-width: 6;
  }
  text {
    fill: var(--ink);
  }
  [data-role='critical'] circle {
    fill: var(--colour);
  }
  [data-role='critical'] text {
    fill: var(--card);
  }
  rect {
    fill: var(--well);
    stroke: var(--ink);
    stroke-width: 1.5;
  }
  .height {
    font-size: 19px;
    font-weight: 700;
  }
</style>
