<script lang="ts">
  import { pointOn } from '$lib/layout/curve';
  import { between } from '$lib/layout/geometry';
  import type { Scene } from '$lib/layout/scene';
  import { decimal, withPoint } from '$lib/messages/format';
  import { msg } from '$lib/messages/message';
  import { unitText } from '$lib/messages/units';
  import { InputError } from '$lib/network/input-error';
  import { isMostlyTwoWay } from '$lib/network/likeness';
  import { turned, type Arc } from '$lib/network/network';
  import { measuredExactly } from '$lib/network/number-style';
  import { routeText } from '$lib/network/wording';
  import { typedCapacity, typedUnit } from '$lib/read/capacity-reader';
  import { untrack } from 'svelte';
  import { setArcs } from '../document/edits';
  import { documentError } from '../document/messages';
  import Popup from './Popup.svelte';
  import { arcFieldsAt, arcChanges, type Sketch, type ArcDirection } from './sketch.svelte';

  interface Props {
    sketch: Sketch;
    scene: Scene;
    arc: Arc;
  }

  const props: Props = $props();
  const { sketch, scene } = $derived(props);
  const { network } = $derived(scene);
  const arc = untrack(() => props.arc);
  const was = untrack(() => arcFieldsAt(network, arc, isMostlyTwoWay(network)));
  const initial = untrack(() => was.capacity || was.otherCapacity || (sketch.lastCapacity ?? 10));
  let [text, way, fault] = $state<[string, ArcDirection, string]>([decimal(initial), was.way, '']);
  /** The first key of the pad replaces the initial text. */
  let isTouched = $state(false);

  const textFor = (way: ArcDirection): string =>
    routeText(network, way === 'back' ? turned(arc) : arc, way === 'both');
  const ends = $derived(arc.map((end) => scene.spots[end]));

  function make(capacity: number, runs: ArcDirection, unit?: string): void {
    const changes = arcChanges(network, arc, runs, capacity);
    sketch.selection = {};
    if (changes.length || unit) sketch.edit(setArcs(changes, unit));
  }

  function onkeep(): void {
    if (!text.trim()) throw new InputError(documentError.noCapacity());
    const typed = withPoint(text);
    const capacity = text === decimal(initial) ? initial : typedCapacity(typed, network, 'limit');
    if (!capacity) throw new InputError(documentError.zeroCapacity());
    sketch.lastCapacity = capacity;
    make(capacity, way, network.unit ? undefined : typedUnit(typed, network));
  }

  function type(next: string): void {
    [text, isTouched, fault] = [next, true, ''];
  }
</script>

<Popup
  name="Arc"
  by={[was.capacity ? pointOn(scene.curveOf(arc), 0.5) : between(ends[0], ends[1], 0.5), ...ends]}
  room={scene.size}
  bind:fault
  {sketch}
  {onkeep}
>
  <b>{textFor(way)}</b>
  <div class="row ways">
    <button
      type="button"
      class="button"
      aria-pressed={way === 'both'}
      onclick={() => (way = 'both')}
    >
      Two-way
    </button>
    <button
      type="button"
      class="button"
      aria-pressed={way !== 'both'}
      onclick={() => (way = way === 'both' ? 'there' : way)}
    >
      One-way
    </button>
    <button
      type="button"
      class="button"
      disabled={way === 'both' || !!was.otherCapacity}
      onclick={() => (way = way === 'back' ? 'there' : 'back')}
    >
      Reverse
    </button>
  </div>
  {#if was.otherCapacity}
    <span class="muted">
      The way back {way === 'both' ? 'had' : 'has'} its own capacity, {measuredExactly(
        network,
        was.otherCapacity
      )}.
    </span>
  {/if}
  <label class="row">
    Capacity
    <input
      type="text"
      inputmode="decimal"
      autocomplete="off"
      aria-invalid={!!fault}
      value={text}
      oninput={({ currentTarget }) => type(currentTarget.value)}
    />
    {unitText(network.unit)}
  </label>
  <!-- For a mouse or a finger alone. The keyboard has its own digits, so it does not stop here. -->
  <div class="keypad" role="group" aria-label="Keypad">
    {#each decimal('12345←67890.') as key (key)}
      <button
        type="button"
        class="button"
        tabindex="-1"
        aria-label={key === '←' ? msg`Erase` : undefined}
        onclick={() => type(key === '←' ? text.slice(0, -1) : (isTouched ? text : '') + key)}
      >
        {key === '←' ? '⌫' : key}
      </button>
    {/each}
  </div>
  <div class="row">
    <button type="button" class="button" onclick={() => make(0, was.way)}>
      {was.capacity ? 'Delete' : 'Cancel'}
    </button>
    <button class="button primary">{was.capacity ? 'Done' : 'Add'}</button>
  </div>
</Popup>

<style>
  b {
    overflow-wrap: anywhere;
  }
  .ways .button {
    min-height: 1.9rem;
  }

  .keypad {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: 3px;
  }
  .keypad .button {
    padding: 0;
    border-color: transparent;
    background: var(--well);
    font-size: 1rem;
  }
  .keypad .button:hover {
    border-color: var(--edge);
  }
</style>
