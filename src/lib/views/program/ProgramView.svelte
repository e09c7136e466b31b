<script lang="ts">
  // A running program: its listing, the graph and the matrix that it reads, and its variables.
  import { defineMessages } from '$lib/messages/message';
  import { arcAt, capacityOf, someCapacities } from '$lib/network/network';
  import { capacityText } from '$lib/network/number-style';
  import { fenced, noteOn, paint, type Picture } from '$lib/timeline/picture';
  import type { ProgramFrame, ShownVariable } from '$lib/timeline/program';
  import GraphView from '../graph/GraphView.svelte';
  import LayoutProgress from '../graph/LayoutProgress.svelte';
  import MatrixView from '../matrix/MatrixView.svelte';
  import type { ViewProps } from '../view';
  import Listing from './Listing.svelte';
  import Variables from './Variables.svelte';

  const say = defineMessages('variable', {
    name: (name: string) => name,
    value: (v: { name: string; value: string }) => `${v.name}\u00a0${v.value}`
  });

  const { network, frame, graph }: ViewProps<ProgramFrame> = $props();
  const { program } = $derived(frame);
  const { listing, line, isFault, entries, drawable } = $derived(program);
  let pointed = $state<number>();

  /** A choice lasts from run to run, while there are such variables. */
  let chosen = $state.raw<string[]>();
  const drawn = $derived(
    [...drawable, []].find((names) => chosen && `${names}` === `${chosen}`) ?? drawable[0] ?? []
  );

  /** A capacity is written as it is on its arc. */
  const written = (text: string): string =>
    someCapacities(network).includes(Number(text)) ? capacityText(network, Number(text)) : text;

  function withVariable(picture: Picture, variable: ShownVariable): Picture {
    const { name, set = [], vertex, values = [] } = variable;
    const [parents, route] = [variable.parents ?? [], variable.route ?? []].map((arcs) =>
      arcs.filter((arc) => arc.every((end) => end < network.size) && capacityOf(network, ...arc))
    );
    const label = say.name(name);
    const notes = [
      ...noteOn(set.length ? ['fence'] : [], label, 'reached'),
      ...noteOn(vertex === undefined ? [] : [vertex], label, 'read'),
      ...noteOn(parents, label, 'admitted'),
      ...noteOn(route.slice(-1), label, 'live'),
      ...values.flatMap((text, on) =>
        noteOn(text ? [on] : [], say.value({ name, value: written(text) }), 'candidate')
      )
    ];
    const read = [...picture.arcs].filter(([, role]) => role === 'read');
    return {
      ...picture,
      ...(set.length && fenced(set)),
      tip: vertex,
      arcs: new Map([
        ...picture.arcs,
        ...paint(network, ['admitted', parents], ['live', route]),
        ...read
      ]),
      notes: [...(picture.notes ?? []), ...notes]
    };
  }

  const picture = $derived(
    program.variables.filter(({ name }) => drawn.includes(name)).reduce(withVariable, frame.picture)
  );
  /** A matrix that scrolls follows what is read, even where that is no arc. */
  const focus = $derived([...frame.picture.arcs.keys()].map((cell) => arcAt(network, cell)).at(-1));
</script>

<div class="frame">
  <div class="program" class:unrun={!listing.length} style:--size={network.size}>
    {#if listing.length}<div class="code"><Listing {listing} {line} {isFault} /></div>{/if}
    <div class="graph">
      {#if graph?.layout && !graph.layout.placement}
        <LayoutProgress layout={graph.layout} />
      {:else}
        <GraphView
          {network}
          {picture}
          placement={graph?.layout?.placement ?? graph?.placement}
          bind:pointed
        />
      {/if}
    </div>
    <div class="matrix">
      <MatrixView
        {network}
        picture={{ ...picture, focus }}
        {entries}
        name="The matrix c"
        bind:pointed
      />
    </div>
    {#if listing.length}
      <div class="variables">
        <Variables {program} {drawn} onchoose={(names) => (chosen = names)} />
      </div>
    {/if}
  </div>
</div>

<style>
  .frame {
    container: program / size;
    height: var(--view-height, 100%);
  }
  .program {
    --view-height: 100%;
    --matrix: clamp(9rem, (var(--size) + 1) * 2.05rem, 46%);
    display: grid;
    grid-template:
      'code code' var(--listing-height, 3.6rem) 'graph matrix' minmax(0, 1fr)
      'variables variables' 5.6rem
      / minmax(0, 1fr) var(--matrix);
    gap: 0.2rem 0.5rem;
    height: 100%;
  }
  .program > div {
    min-width: 0;
    min-height: 0;
  }
  .code {
    display: var(--listing-display, block);
    grid-area: code;
  }
  .graph {
    grid-area: graph;
  }
  .matrix {
    grid-area: matrix;
  }
  .variables {
    grid-area: variables;
  }
  .unrun {
    grid-template: 'graph matrix' minmax(0, 1fr) / minmax(0, 1fr) var(--matrix);
  }

  @container program (width >= 56rem) {
    .program:not(.unrun) {
      --code-size: clamp(11px, 1.12cqw, 1.3rem);
      --matrix: clamp(9rem, (var(--size) + 1) * 1.9rem, 22%);
      grid-template:
        'code graph matrix' minmax(0, 1fr) 'code variables variables' 5.2rem
        / max(44%, 27rem) minmax(0, 1fr) var(--matrix);
    }
  }

  @container program (width < 26rem) {
    .program {
      --code-size: 0.76rem;
      grid-template:
        'code' 3.6rem 'graph' minmax(0, 1fr) 'matrix' calc(
          clamp(5, var(--size) + 1, 8) * 19px + 6px
        )
        'variables' 5.2rem / minmax(0, 1fr);
    }
    .unrun {
      grid-template:
        'graph' minmax(0, 1fr) 'matrix' calc((var(--size) + 1) * 22px + 6px)
        / minmax(0, 1fr);
    }
    /* Lines wrap here, so the edges cut through some. */
    .code {
      mask: linear-gradient(#0000, #000 18% 82%, #0000);
    }
    .matrix {
      --wanted-cell-width: 2.2rem;
    }
  }
</style>
