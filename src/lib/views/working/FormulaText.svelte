<script lang="ts">
  import { cellOf, type Network } from '$lib/network/network';
  import {
    chunksOf,
    indexJoint,
    signText,
    type Formula,
    type Letter,
    type Sign,
    type Token
  } from '$lib/timeline/formula';

  interface Props {
    network: Network;
    formula: Formula;
    /** The vertices' names, which may be cut short. */
    names: readonly string[];
    pointed?: number;
    /** With it, a branch can be picked at any of its vertices. */
    onbranch?: (route: number[]) => void;
  }

  const { network, formula, names, pointed, onbranch }: Props = $props();

  const unbroken = (sign: Sign): string => signText(sign).replaceAll(' ', '\u00a0');

  const indexOf = ({ index }: Letter): string[] =>
    Array.isArray(index) ? index.map((end) => names[end]) : index ? [`${index}`] : [];

  function isLit(token: Exclude<Token, string>): boolean {
    if (pointed === undefined) return false;
    const arc =
      'arc' in token ? token.arc : 'letter' in token && token.letter === 'c' && token.index;
    return Array.isArray(arc) && cellOf(network, arc) === pointed;
  }
</script>

{#snippet piece(token: Token)}
  {#if token === '■'}
    <span class="stop">{unbroken(token)}</span>
  {:else if typeof token === 'string'}
    {unbroken(token)}
  {:else if token.kind === 'letter'}
    {@const [first, second] = indexOf(token)}
    <span class:lit={isLit(token)}>
      <i>{token.letter}</i>{token.mark}{#if first}<sub class:under={token.mark}>
          <bdi>{first}</bdi>{#if second}{indexJoint(names)}<bdi>{second}</bdi>{/if}
        </sub>{/if}
    </span>
  {:else if token.kind === 'arrow'}
    <span class="arrow" class:lit={isLit(token)}><span class="unseen">→</span>{token.text}</span>
  {:else if token.kind === 'vertex'}
    {@const { stem } = token}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions (the keys pick a branch in the graph and the tree) -->
    <bdi
      class:joint={stem}
      title={names[token.vertex] === network.labels[token.vertex]
        ? undefined
        : network.labels[token.vertex]}
      class:pickable={stem && onbranch}
      onclick={stem && onbranch && (() => onbranch(stem))}
    >
      {names[token.vertex]}
    </bdi>
  {:else if token.kind === 'unit'}
    &nbsp;<bdi>{token.text}</bdi>
  {:else}
    <span class:lit={isLit(token)}>{token.text}</span>
  {/if}
{/snippet}

{#each chunksOf(formula) as chunk, place (place)}<span class="chunk">
    {#each chunk as token, at (at)}{@render piece(token)}{/each}
  </span>{/each}

<style>
  .chunk {
    display: inline-block;
    max-width: 100%;
    text-indent: 0;
  }
  sub {
    font-size: max(0.72em, 10.5px);
    vertical-align: -0.25em;
  }
  .under {
    margin-left: -0.55em;
    vertical-align: -0.45em;
  }
  .stop {
    margin-inline: 0.2em;
    color: var(--muted);
    font: 0.7em var(--sans);
    vertical-align: 0.12em;
  }
  .joint {
    display: inline-block;
    min-width: 1.5em;
    padding: 0 0.3em;
    border: 1px solid var(--reached);
    border-radius: 0.75em;
    background: var(--reached-tint);
    color: var(--ink);
    font: 650 0.88em/1.38 var(--sans);
    text-align: center;
    vertical-align: 0.05em;
  }
  .pickable {
    cursor: pointer;
  }
  .pickable:hover {
    outline: 2px solid var(--reached);
  }
  /* The shaft is the top border, and the capacity hangs beneath it. */
  .arrow {
    position: relative;
    display: inline-block;
    min-width: 2.4em;
    margin: 0 1px;
    padding: 0.05em 0.45em 0 0.25em;
    border-top: 1.5px solid;
    color: var(--colour, var(--admitted));
    font: 600 max(0.76em, 11px) / 1.1 var(--sans);
    text-align: center;
    vertical-align: -0.5em;
  }
  .arrow::after {
    content: '';
    position: absolute;
    top: -0.75px;
    right: 1px;
    width: 0.45em;
    height: 0.45em;
    border: solid;
    border-width: 1.5px 1.5px 0 0;
    translate: 0 -50%;
    rotate: 45deg;
  }
  .lit {
    border-radius: 3px;
    background: var(--card);
    color: var(--ink);
    outline: 1.5px solid var(--ink);
  }
</style>
