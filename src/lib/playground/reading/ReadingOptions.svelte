<script lang="ts">
  import type { ReadOptions } from '$lib/read/context';
  import type { DocumentEditor } from '../document/editor.svelte';

  const { editor, onchoose }: { editor: DocumentEditor; onchoose: DocumentEditor['choose'] } =
    $props();
  const { options } = $derived(editor);
  const isList = $derived((editor.findings?.preview?.shape ?? 'matrix') !== 'matrix');
  const hasChoices = $derived(Object.values(options).some((value) => value !== undefined));

  const FORMATS = {
    matrix: 'Matrix',
    triangle: 'Triangle',
    edges: 'Edge list',
    contest: 'Contest input',
    graphml: 'GraphML',
    dot: 'DOT',
    gml: 'GML',
    dimacs: 'DIMACS',
    mtx: 'Matrix Market',
    pajek: 'Pajek'
  };
  const menus: [keyof ReadOptions, string, object | false][] = $derived([
    ['format', 'Format', FORMATS],
    [
      'labels',
      'Matrix labels',
      !isList && { both: 'Top and left', top: 'Top', left: 'Left', none: 'None' }
    ],
    ['decimal', 'Decimal mark', { point: 'Point', comma: 'Comma' }],
    ['infinity', 'Infinity', { none: 'No arc' }]
  ]);
  const boxes: [keyof ReadOptions, string, placeholder: string | false][] = $derived([
    ['absent', 'No arc is also', 'such as 999'],
    ['missing', 'Arcs with no capacity', 'are left out'],
    ['encoding', 'Encoding', !!editor.file && 'such as gbk']
  ]);

  const choose = (key: keyof ReadOptions, value: string): void =>
    onchoose({ [key]: value.trim() || undefined });
</script>

{#if hasChoices}
  <button class="button small" onclick={() => onchoose({}, {})}>
    Forget my choices, and read it afresh
  </button>
{/if}
<details open={!!editor.fault && !editor.fault.choices.length}>
  <summary>More ways to read it</summary>
  <div class="controls">
    {#each menus.filter(([, , values]) => values) as [key, label, values] (key)}
      <label>
        {label}
        <select
          value={options[key] ?? ''}
          onchange={(event) => choose(key, event.currentTarget.value)}
        >
          <option value="">Automatic</option>
          {#each Object.entries(values) as [value, name] (value)}<option {value}>
              {name}
            </option>{/each}
        </select>
      </label>
    {/each}
    {#each boxes as [key, label, placeholder] (key)}
      {#if placeholder}
        <label>
          {label}
          <input
            type="text"
            {placeholder}
            value={options[key] ?? ''}
            onchange={(event) => choose(key, event.currentTarget.value)}
          />
        </label>
      {/if}
    {/each}
  </div>
</details>

<style>
  label {
    justify-content: space-between;
    width: 100%;
  }
  select,
  input {
    flex: none;
    width: 9rem;
  }
  .controls {
    gap: 0.25rem;
    margin-top: 0.4rem;
  }
</style>
