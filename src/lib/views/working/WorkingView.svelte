<script lang="ts">
  import { textOf } from '$lib/messages/message';
  import { shortNames } from '$lib/network/names';
  import type { Network } from '$lib/network/network';
  import { linesOf, type Line, type Section, type Working } from '$lib/timeline/working';
  import { keepFocus, singleClicks } from '$lib/ui/attachments';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import { directionOf, isPress } from '$lib/ui/keys';
  import { tick } from 'svelte';
  import type { ViewProps } from '../view';
  import LineText from './LineText.svelte';
  import { spoken } from './spoken';

  interface Props extends Pick<ViewProps, 'pointed' | 'online' | 'onlight' | 'onbranch'> {
    network: Network;
    working?: Working;
  }

  const props: Props = $props();
  // Read apart, so that lighting a line in the frame does not count as a new working.
  const { network, working, pointed, online, onlight, onbranch } = $derived(props);

  /** A working of more lines folds its earlier iterations. Both of the paper's examples are shorter. */
  const MOST_UNFOLDED = 16;
  let scroller: HTMLElement;
  let [width, height, top] = $state([320, 0, 0]);

  /** Each step brings every line anew. One that is as it was keeps its old object, so that it is not set again. */
  let before: Record<string, Line> = {};
  const sections = $derived.by(() => {
    const known = before;
    before = {};
    const kept = (line: Line): Line => {
      const text = JSON.stringify(line);
      return (before[text] = known[text] ?? line);
    };
    return (
      working?.sections.map((section) => ({ ...section, lines: section.lines.map(kept) })) ?? []
    );
  });
  const lines = $derived(linesOf({ sections }));
  const isWide = $derived(width > 520);
  /** A chain of many long names would fill a narrow view, so they are cut as short as the matrix cuts them. */
  const letters = $derived(isWide ? 24 : network.labels.join('').length > 90 ? 3 : 10);
  const names = $derived(shortNames(network.labels, letters));
  const shared = $derived({ network, names, pointed, onbranch });
  const canFold = ({ summary }: Section): boolean => !!summary && lines.length > MOST_UNFOLDED;

  const isChain = ({ formula: [first] }: Line): boolean =>
    typeof first === 'object' && 'stem' in first;

  /** The lines and the folded iterations that the reader has opened. */
  const opened = keyedState<string[]>(() => network, []);
  const isOpen = (key: string): boolean => opened.current.includes(key);

  async function toggle(key: string, { target }: Event): Promise<void> {
    const others = opened.current.filter((other) => other !== key);
    opened.current = isOpen(key) ? others : [...others, key];
    await tick();
    reveal((target as Element).closest('li'));
  }

  function choose(line: Line, event: Event): void {
    // A line that is still asked has no step of its own yet.
    if (!line.formula.includes('?')) online?.(line);
    if (line.derivation) toggle(line.key, event);
  }

  let hovered = $state<string>();
  const lit = $derived(lines.find(({ key }) => key === hovered)?.arcs);
  $effect(() => {
    if (!lit?.length) return;
    onlight?.(lit);
    return () => onlight?.();
  });

  /** Scrolls the working alone, and never the page. */
  function reveal(item: HTMLElement | null): void {
    if (!item?.isConnected) return;
    const [shown, box] = [item, scroller].map((element) => element.getBoundingClientRect());
    scroller.scrollTop += Math.min(Math.max(0, shown.bottom - box.bottom), shown.top - box.top);
  }

  $effect(() => {
    if (!working || !height) return;
    scroller.scrollTop = scroller.scrollHeight;
    reveal(scroller.querySelector<HTMLElement>('[aria-current]')?.closest('li') ?? null);
  });

  /** The working is one stop for Tab, and ↑ and ↓ go through its lines. Space opens one, and Enter goes to it. */
  function onkeydown(event: KeyboardEvent): void {
    const [down, target] = [directionOf(event)?.[1], event.target as HTMLElement];
    if (down) {
      const stops = [...scroller.querySelectorAll<HTMLElement>('.stop[role=button]')];
      stops[stops.indexOf(target) + down]?.focus();
    } else if (isPress(event) && target !== scroller)
      ((event.key === ' ' && target.querySelector<HTMLElement>('.opener')) || target).click();
    else return;
    event.preventDefault();
  }
</script>

{#snippet opener(key: string, title?: string)}
  <!-- Space on its line does the same. -->
  <span
    class="opener"
    class:open={isOpen(key)}
    aria-hidden="true"
    {title}
    onclick={(event) => (event.stopPropagation(), toggle(key, event))}
  ></span>
{/snippet}

<div
  class="working"
  class:scrolled={top > 2}
  data-view="working"
  bind:offsetWidth={width}
  bind:offsetHeight={height}
>
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions (it hears the keys for its lines) -->
  <div
    class="scroller"
    role="group"
    aria-label="Working"
    bind:this={scroller}
    {onkeydown}
    onscroll={({ currentTarget }) => (top = currentTarget.scrollTop)}
    tabindex="-1"
    {@attach keepFocus}
    {@attach singleClicks}
  >
    <div>
      {#each sections as section, place (place)}
        {@const [heading, fold] = [textOf(section.heading), `section ${place}`]}
        <ol class="section" aria-label={heading}>
          {#if canFold(section)}
            <li>
              <!-- svelte-ignore a11y_click_events_have_key_events -->
              <div
                class="stop"
                role="button"
                tabindex="-1"
                aria-expanded={isOpen(fold)}
                onclick={(event) => toggle(fold, event)}
              >
                {@render opener(fold)}
                <LineText
                  {...shared}
                  hasLabel
                  line={{
                    label: spoken.folded({ heading }),
                    formula: isOpen(fold) ? [] : section.summary!
                  }}
                />
              </div>
            </li>
          {/if}
          {#each canFold(section) && !isOpen(fold) ? [] : section.lines as line (line.key)}
            {@const { key, derivation } = line}
            {@const isCurrent = key === working!.current}
            <li>
              <!-- svelte-ignore a11y_click_events_have_key_events -->
              <div
                class="stop"
                class:idle={!online && !derivation}
                role="button"
                tabindex={isCurrent ? 0 : -1}
                data-role={isCurrent
                  ? (line.role ?? (isChain(line) ? 'live' : undefined))
                  : undefined}
                aria-current={isCurrent ? 'step' : undefined}
                aria-expanded={derivation && isOpen(key)}
                onclick={(event) => choose(line, event)}
                onpointerenter={() => (hovered = key)}
                onpointerleave={() => (hovered = undefined)}
                onfocus={({ currentTarget }) =>
                  currentTarget.matches(':focus-visible') && (hovered = key)}
                onblur={() => queueMicrotask(() => (hovered = undefined))}
              >
                {#if derivation}{@render opener(key, textOf(spoken.opener(derivation)))}{/if}
                <LineText {...shared} {line} hasLabel={line.needsLabel || isWide} />
              </div>
              {#if derivation && isOpen(key)}
                <div class="derivation"><LineText {...shared} line={derivation} /></div>
              {/if}
            </li>
          {/each}
        </ol>
      {/each}
    </div>
  </div>
</div>

<style>
  .working {
    position: relative;
    container-type: inline-size;
    height: var(--view-height, 19rem);
  }
  /* A shadow shows that earlier lines have gone up out of sight. */
  @media screen {
    .scrolled::after {
      content: '';
      position: absolute;
      inset: 0 0 auto;
      height: 0.6rem;
      background: linear-gradient(color-mix(in srgb, var(--ink) 22%, transparent), transparent);
      pointer-events: none;
    }
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .scroller {
    height: 100%;
    outline: none;
    overflow: hidden auto;
    scrollbar-width: thin;
    font-size: clamp(0.9em, 3.2cqw, 1.12em);
    line-height: 1.3;
  }
  /* A slide and a printed page cannot be scrolled, so they show the latest lines. */
  :global(.as-slide) .scroller {
    padding-top: 0.4em;
    mask-image: linear-gradient(transparent, #000 0.7em);
    display: flex;
    flex-direction: column-reverse;
    overflow: clip;
  }
  @media print {
    .scroller {
      display: flex;
      flex-direction: column-reverse;
      overflow: clip;
    }
  }
  .scroller > div {
    margin-bottom: auto;
  }
  li {
    contain: layout style;
  }
  .section + .section {
    margin-top: 0.2em;
    padding-top: 0.2em;
    border-top: 1px solid var(--rule);
  }
  .stop,
  .derivation {
    position: relative;
    display: flex;
    align-items: center;
    min-height: 24px;
    padding: 0.1em 0.35em 0.1em 1.45em;
    border-radius: 5px;
    outline-offset: -2px;
  }
  .stop:not(.idle) {
    cursor: pointer;
  }
  .stop:hover,
  [aria-current] {
    background: var(--well);
  }
  [aria-current][data-role] {
    background: color-mix(in srgb, var(--tint) 60%, transparent);
  }
  .derivation {
    margin-left: 1em;
    font-size: 0.95em;
  }
  .opener {
    position: absolute;
    inset: 0 auto 0 0;
    width: 1.45em;
    border-radius: 5px;
    color: var(--link);
  }
  .opener::before {
    content: '';
    position: absolute;
    top: 0.58em;
    left: 0.4em;
    width: 0.46em;
    height: 0.46em;
    border: solid;
    border-width: 2px 2px 0 0;
    rotate: 45deg;
  }
  .opener:hover {
    background: var(--admitted-tint);
  }
  .open::before {
    rotate: 135deg;
  }
</style>
