<script lang="ts">
  // A small form that stands by the thing it edits. Leaving it keeps what it holds, and Escape does not.
  import { clamp } from '$lib/layout/geometry';
  import { textOf } from '$lib/messages/message';
  import { faultOf } from '$lib/network/input-error';
  import type { Point } from '$lib/network/placement';
  import { onMount, type Snippet } from 'svelte';
  import type { Sketch } from './sketch.svelte';

  interface Props {
    name: string;
    /** The points that it keeps clear of if it can, and the size of the picture. */
    by: Point[];
    room: Point;
    fault: string;
    /** Whether its field holds the first letter of what is being typed. */
    isBegun?: boolean;
    sketch: Sketch;
    /** Makes the edit, or throws an `InputError`, which leaves the form open. */
    onkeep: () => void;
    children: Snippet;
  }

  let { name, by, room, fault = $bindable(), isBegun, sketch, onkeep, children }: Props = $props();
  const GAP = 34;
  let form: HTMLFormElement;
  let size = $state<Point>([248, 170]);

  const corner = $derived.by(() => {
    const [anchor] = by;
    const tries = [
      [0, 1],
      [0, -1],
      [1, 0],
      [-1, 0],
      [1, 1],
      [-1, 1],
      [1, -1],
      [-1, -1]
    ].map((side) =>
      side.map((way, axis) =>
        clamp(
          anchor[axis] + way * GAP + ((way - 1) * size[axis]) / 2,
          0,
          Math.max(0, room[axis] - size[axis])
        )
      )
    );
    const covers = (at: number[], point: Point): boolean =>
      point.every((value, axis) => value > at[axis] - 20 && value < at[axis] + size[axis] + 20);
    const cost = (at: number[]): number =>
      by.filter((point) => covers(at, point)).length + 2 * Number(covers(at, anchor));
    return tries.reduce((best, at) => (cost(at) < cost(best) ? at : best));
  });

  onMount(() => {
    const opener = document.activeElement as HTMLElement;
    // On a touch screen, a focused field would raise the keyboard over the picture.
    const field = matchMedia('(pointer: coarse)').matches ? null : form.querySelector('input');
    (field ?? form).focus({ preventScroll: true });
    if (isBegun) field?.setSelectionRange(field.value.length, field.value.length);
    const [own, card] = [form, form.closest<HTMLElement>('.graph-card')!];
    return () =>
      queueMicrotask(() => {
        const { activeElement } = document;
        if (activeElement !== document.body && !own.contains(activeElement)) return;
        (card.contains(opener) ? opener : card).focus({ preventScroll: true });
      });
  });

  /** Gives whether the form could be closed. */
  export function keep(): boolean {
    try {
      onkeep();
      sketch.selection = {};
      return true;
    } catch (error) {
      fault = textOf(faultOf(error).message);
      return false;
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    sketch.selection = {};
  }

  /** A click on a button leaves the focus in the field, so that typing goes on there. */
  const keepFocus = (event: MouseEvent): unknown =>
    (event.target as Element).closest('button') && event.preventDefault();

  const isOutside = (target: EventTarget | null): boolean =>
    target instanceof Node && !form.contains(target);
</script>

<svelte:window
  onpointerdowncapture={({ target }) => isOutside(target) && keep() && (sketch.hasDismissed = true)}
  onkeyup={({ key, target }) => key === 'Tab' && isOutside(target) && keep()}
/>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (Escape closes it) -->
<form
  class="card"
  aria-label={name}
  tabindex="-1"
  style:left="{corner[0]}px"
  style:top="{corner[1]}px"
  bind:this={form}
  bind:offsetWidth={size[0]}
  bind:offsetHeight={null, (height) => (size[1] = fault ? size[1] : (height ?? 0))}
  {onkeydown}
  onfocusin={({ target }) => target instanceof HTMLInputElement && target.select()}
  onmousedown={keepFocus}
  onsubmit={(event) => {
    event.preventDefault();
    keep();
  }}
>
  {@render children()}
  {#if fault}<p class="notice" role="alert" data-role="critical">{fault}</p>{/if}
</form>

<style>
  form {
    position: absolute;
    z-index: 4;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
    width: 15.5rem;
    padding: 0.55rem;
    border-color: var(--edge);
    outline: none;
    font-size: 0.92rem;
    line-height: 1.2;
    box-shadow: 0 6px 24px #0003;
  }
  form :global(.row) {
    display: flex;
    align-items: center;
    gap: 0.3rem;
  }
  form :global(label.row) {
    gap: 0.5rem;
  }
  form :global(.row > .button) {
    flex: 1 1 auto;
    padding-inline: 0.4rem;
    white-space: nowrap;
  }
  form :global(input) {
    flex: 1;
    width: 0;
    font-size: 1rem;
    font-weight: 650;
  }
  p {
    margin: 0;
    padding: 0.3rem 0.5rem;
  }
</style>
