<script lang="ts">
  import { clamp } from '$lib/layout/geometry';
  import { textOf } from '$lib/messages/message';
  import { cleanLabel } from '$lib/network/names';
  import { suggestions } from '$lib/network/nearest-names';
  import { keyedState } from '$lib/ui/keyed-state.svelte';
  import VertexSelect from '$lib/ui/VertexSelect.svelte';
  import { documentError } from './document/messages';

  let {
    label,
    names,
    vertex = $bindable()
  }: { label: string; names: readonly string[]; vertex: number } = $props();
  const id = $props.id();
  let typed = $derived(names[vertex]);
  /** Searching a city's names is put off until somebody comes to the field. */
  let isVisited = $state(false);
  const refused = keyedState(() => names[vertex], '');

  const width = $derived(
    clamp(2 + 0.55 * names.reduce((most, name) => Math.max(most, name.length), 0), 5.6, 13)
  );
  const query = $derived(cleanLabel(typed).toLowerCase());
  const matches = $derived(
    names
      .filter((name) => name.toLowerCase().includes(query))
      .sort((a, b) => a.length - b.length)
      .slice(0, 30)
  );

  function type(text: string): void {
    [typed, refused.current] = [text, ''];
    if (names.includes(text)) vertex = names.indexOf(text);
  }

  function settle(): void {
    if (matches.length === 1 || matches[0]?.toLowerCase() === query) return type(matches[0]);
    const search = { field: label, text: typed };
    refused.current = textOf(
      matches.length
        ? documentError.severalVertices(search)
        : [documentError.unknownVertex(search), ...suggestions(typed, names)]
    );
  }

  /** A longer list of names is quicker to search than to scroll. */
  const MOST_LISTED = 30;
</script>

{#if names.length <= MOST_LISTED}<VertexSelect {label} {names} bind:vertex />{:else}
  <span>
    <label for={id}>{label}</label>
    <input
      {id}
      type="text"
      title={names[vertex]}
      style:width="{width}rem"
      list="{id}-names"
      autocomplete="off"
      placeholder="Search"
      aria-invalid={!!refused.current}
      value={typed}
      onfocus={() => (isVisited = true)}
      oninput={(event) => type(event.currentTarget.value)}
      onchange={() => names.includes(typed) || settle()}
    />
    <datalist id="{id}-names">
      {#each isVisited ? matches : [] as name (name)}<option value={name}></option>{/each}
    </datalist>
  </span>
  {#if refused.current}<p class="notice" role="alert" data-role="critical">
      {refused.current}
    </p>{/if}
{/if}

<style>
  p {
    order: 1;
    width: 100%;
    margin: 0;
  }
</style>
