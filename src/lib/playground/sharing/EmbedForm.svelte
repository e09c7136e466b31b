<script lang="ts">
  import type { Run } from '$lib/algorithms/kotov/run';
  import { msg } from '$lib/messages/message';
  import type { Comparison } from '$lib/timeline/comparison';
  import CopyButton from '$lib/ui/CopyButton.svelte';
  import { viewNames, withAlternatives, type ViewName } from '$lib/views/view';
  import { viewsOf } from '../deck';

  const { address, timeline }: { address: string; timeline: Run | Comparison } = $props();
  const steps = $derived(timeline.length);
  const [usual, offered] = $derived.by(() => {
    const panels = viewsOf(timeline);
    const all = panels.flatMap(withAlternatives);
    // A view that narrates keeps its alternatives in an embed.
    return [panels[0].narrates ? all : panels, all].map(
      (views) =>
        [...views.map(({ name }) => name), ...(timeline.stages ? ['steps'] : [])] as ViewName[]
    );
  });
  let views = $derived(usual);
  let [first, last] = $state<(number | null)[]>([null, null]);

  const fault = $derived(
    !views.length
      ? msg`Choose at least one view.`
      : [first, last].some(
            (step) => step !== null && (!Number.isInteger(step) || step < 0 || step > steps)
          ) || (first ?? 0) > (last ?? steps)
        ? msg`The first and last step must be whole numbers from 0 to ${steps}, in that order.`
        : ''
  );
  const source = $derived(
    [
      address,
      `${views}` !== `${usual}` && `views=${views}`,
      first && `first=${first}`,
      last !== null && `last=${last}`
    ]
      .filter(Boolean)
      .join('&')
  );
  const TITLE = msg`Widest Route replay`;
  const snippet = $derived(
    `<iframe src="${source.replaceAll('&', '&amp;')}" title="${TITLE}" width="100%" height="700" style="border:0" allow="fullscreen" loading="lazy"></iframe>`
  );
</script>

<div class="controls">
  {#each offered as view (view)}
    <label><input type="checkbox" value={view} bind:group={views} /> {viewNames[view]}</label>
  {/each}
</div>
<div class="controls">
  <label>
    Start at <input type="number" min="0" max={steps} placeholder="0" bind:value={first} />
  </label>
  <label>
    End at <input type="number" min="0" max={steps} placeholder={`${steps}`} bind:value={last} />
  </label>
</div>
{#if fault}
  <p class="notice" role="alert" data-role="critical">{fault}</p>
{:else}
  <textarea readonly rows="3" aria-label="Embed code" value={snippet}></textarea>
  <div class="controls"><CopyButton label="Copy the embed code" text={() => snippet} /></div>
{/if}

<style>
  .controls {
    margin-top: 0.5rem;
  }
  textarea {
    width: 100%;
    margin-top: 0.5rem;
    font: 0.8rem var(--mono);
    word-break: break-all;
  }
</style>
