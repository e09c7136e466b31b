<script lang="ts">
  import { onTable1 } from '$lib/network/table1';
  import PlayerShell from '$lib/player/PlayerShell.svelte';
  import { pictureOf } from '$lib/replay/picture';
  import Figure from '$lib/ui/Figure.svelte';
  import type { Snippet } from 'svelte';
  import { dijkstraLaps, methodLaps } from '../races';
  import SideBySide from './SideBySide.svelte';

  interface Props {
    from: number;
    to: number;
    against: 'simple' | 'dijkstra';
    children?: Snippet;
  }

  const { from, to, against, children }: Props = $props();
  const problem = $derived(onTable1(from, to));
  const names = $derived(
    against === 'simple'
      ? ['The paper’s rule', 'The simple rule']
      : ['The method', 'Dijkstra’s algorithm']
  );
  const runners = $derived([
    methodLaps(problem, 'paper', names[0]),
    against === 'simple' ? methodLaps(problem, 'simple', names[1]) : dijkstraLaps(problem)
  ]);
  let step = $state(0);

  const sides = $derived(
    runners.map((laps, index) => ({
      title: names[index],
      ...(laps[Math.min(step, laps.length) - 1] ?? { picture: pictureOf(problem), state: 'Ready' })
    }))
  );
  const narration = $derived(
    step
      ? runners
          .map((laps, index) => laps[step - 1]?.narration ?? `${names[index]} has finished.`)
          .join(' ')
      : `Both look for the widest route from ${from} to ${to}. Each step is one round for each of them.`
  );
</script>

<Figure
  name="{names[0]} against {against === 'simple' ? 'the simple rule' : names[1]}"
  bare
  caption={children}
>
  <PlayerShell
    name="Race from {from} to {to}"
    title={step ? `Round ${step}` : 'Before the first round'}
    {narration}
    bind:step
    last={Math.max(...runners.map((laps) => laps.length))}
  >
    <SideBySide network={problem.network} {sides} />
  </PlayerShell>
</Figure>
