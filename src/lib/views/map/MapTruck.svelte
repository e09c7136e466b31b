<script lang="ts">
  import { between } from '$lib/layout/geometry';
  import type { Scene } from '$lib/layout/scene';
  import { unitText } from '$lib/messages/units';
  import { untrack } from 'svelte';
  import { prefersReducedMotion, Tween } from 'svelte/motion';

  interface Props {
    scene: Scene;
    route: readonly number[];
    load?: number;
    onmove: (isDriving: boolean) => void;
  }

  const { scene, route, load, onmove }: Props = $props();
  const MS_PER_BRIDGE = 480;

  let truck: SVGGElement | undefined;
  let driven = untrack(() => route);
  /** How many bridges it has crossed. */
  const progress = new Tween(driven.length - 1);

  // It sets out afresh from where the two routes part, since the way back may have closed.
  $effect.pre(() => {
    if (`${route}` === `${driven}`) return;
    const parting = route.findLastIndex((_, at) =>
      route.every((v, i) => i > at || v === driven[i])
    );
    driven = route;
    untrack(() => {
      const start = Math.max(0, Math.min(progress.current, parting));
      const end = driven.length - 1;
      // A picture that is being taken must not catch it on the way.
      const isInstant = prefersReducedMotion.current || truck?.closest('.offstage');
      progress.set(start, { duration: 0 });
      progress.set(end, {
        duration: isInstant ? 0 : MS_PER_BRIDGE * (end - start)
      });
    });
  });

  $effect(() => onmove(progress.current !== progress.target));

  const { x, y, facing } = $derived.by(() => {
    const crossed = Math.min(progress.current, route.length - 1);
    const leg = Math.max(0, Math.ceil(crossed) - 1);
    const [from, to = from] = route.slice(leg, leg + 2).map((vertex) => scene.spots[vertex]);
    const [x, y] = between(from, to, crossed - leg);
    return { x, y, facing: to[0] < from[0] ? -1 : 1 };
  });
  const scale = $derived(Math.max(0.66, scene.radius / 68));
</script>

<g
  class="truck"
  bind:this={truck}
  transform="translate({x},{y + 0.3 * scene.radius - 0.72 * scene.type}) scale({scale})"
>
  <g transform="scale({facing},1)">
    <rect class="load" x="-40" y="-42" width="54" height="30" rx="3" />
    <path class="cab" d="M-41,-11H17V-33H31L41,-20V-6H-41Z" />
    <path class="window" d="M21,-29h8l7,9H21z" />
    {#each [-28, -12, 28] as cx (cx)}
      <circle class="tyre" {cx} cy="-6" r="7" />
      <circle class="window" {cx} cy="-6" r="2.4" />
    {/each}
  </g>
  <text x={-13 * facing} y="-21">{load ? `${load} ${unitText('t')}` : '?'}</text>
</g>

<style>
  .load {
    fill: var(--live);
  }
  .cab,
  .tyre {
    fill: var(--ink);
  }
  .tyre {
    stroke: var(--card);
    stroke-width: 1.2;
  }
  .window {
    fill: var(--sea);
  }
  text {
    fill: var(--card);
    font-size: 18px;
    font-weight: 700;
  }
</style>
