<script lang="ts">
  // Points from the edge of a zoomed view to the arc that the step is about, and leads there.
  import { pointOn } from '$lib/layout/curve';
  import { clamp } from '$lib/layout/geometry';
  import { textOf } from '$lib/messages/message';
  import type { Picture } from '$lib/timeline/picture';
  import type { GraphCamera } from './graph-camera.svelte';

  const { camera, picture }: { camera: GraphCamera; picture: Picture } = $props();
  const { scene } = $derived(camera);
  const note = $derived(
    picture.notes?.find(({ on }) => Array.isArray(on) && `${on}` === `${picture.focus ?? on}`)
  );
  const arc = $derived(Array.isArray(note?.on) ? note.on : picture.focus);
  const spot = $derived(arc && pointOn(scene.curveOf(arc), 0.5));
  const middle = $derived(scene.size.map((side) => side / 2));
  let width = $state(160);
</script>

{#if spot && !Number.isNaN(spot[0]) && !scene.shows(spot) && !camera.slide}
  {@const [dx, dy] = [spot[0] - middle[0], spot[1] - middle[1]]}
  {@const share = Math.min(middle[0] / Math.abs(dx), middle[1] / Math.abs(dy))}
  <button
    class="button small screen-only"
    data-role={note?.role ?? 'live'}
    style:left="{clamp(middle[0] + share * dx, width / 2, scene.size[0] - width / 2)}px"
    style:top="{clamp(middle[1] + share * dy, 46, scene.size[1] - 40)}px"
    bind:offsetWidth={width}
    title="Go to it"
    onclick={({ currentTarget }) => {
      // The button is about to go, and the keys must go on driving the replay.
      currentTarget.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
      camera.panBy([-dx, -dy]);
    }}
  >
    {note ? textOf(note.text) : 'this step'}
    <svg viewBox="-6 -6 12 12" aria-hidden="true" style:rotate="{Math.atan2(dy, dx)}rad">
      <path d="M-5,0H5M1,-4 5,0 1,4" />
    </svg>
  </button>
{/if}

<style>
  button.button {
    position: absolute;
    gap: 0.35em;
    padding-inline: 0.5em;
    border-color: var(--colour);
    background: var(--tint);
    color: var(--colour);
    font-weight: 700;
    white-space: nowrap;
    translate: -50% -50%;
  }
  svg {
    width: 0.9em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
  }
</style>
