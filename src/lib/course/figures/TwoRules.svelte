<script lang="ts">
  import { descentsOf } from '../models/descents';
  import { problemOf, titled, type FigureProps } from '../models/setting';
  import ProblemView from '../parts/ProblemView.svelte';
  import Scale, { type Hop, type Remark } from '../parts/Scale.svelte';
  import Stepper from '../parts/Stepper.svelte';

  const props: FigureProps = $props();
  const problem = $derived(problemOf(props));
  const { network } = $derived(problem);
  const slides = $derived(descentsOf(problem));
  const values = $derived(slides.at(-1)!.simple);
  const [first, answer] = $derived([values[0], values.at(-1)!]);
  const margin = $derived((first - answer) / 6);

  const hopsOf = (stops: number[], role: Hop['role'], side: Hop['side']): Hop[] =>
    stops.slice(1).map((to, index) => ({ from: stops[index], to, role, side }));
</script>

<Stepper name={titled('Two rules', network)} {slides} caption={props.children}>
  {#snippet children({ picture, route, paper, simple, wasted })}
    <div class="descents">
      <ProblemView {network} {picture} truck={{ route, load: simple.at(-1) }} withMatrix={false}>
        {#snippet aside()}
          <Scale
            label="The paper’s rule: {paper.join(', ')}. The simple rule: {simple.join(', ')}."
            least={answer - margin / 2}
            most={first + margin}
            rungs={values.map((value) => ({
              value,
              role: wasted.includes(value)
                ? 'blocked'
                : paper.includes(value)
                  ? value === answer
                    ? 'optimal'
                    : 'admitted'
                  : undefined
            }))}
            hops={[...hopsOf(paper, 'chosen', 'before'), ...hopsOf(simple, 'admitted', 'after')]}
            remarks={[
              {
                value: first + 0.7 * margin,
                text: 'paper’s rule',
                role: 'chosen',
                side: 'before',
                far: true
              },
              {
                value: first + 0.7 * margin,
                text: 'simple rule',
                role: 'admitted',
                side: 'after',
                far: true
              },
              ...wasted.map((value): Remark => ({
                value,
                text: 'wasted',
                role: 'blocked',
                side: 'after',
                far: true
              }))
            ]}
          />
        {/snippet}
      </ProblemView>
    </div>
  {/snippet}
</Stepper>

<style>
  .descents {
    --aside-width: 16.5rem;
    --aside-height: 7.4rem;
  }
</style>
