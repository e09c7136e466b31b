<script lang="ts">
  import { msg } from '$lib/messages/message';
  import type { ReadOptions } from '$lib/read/context';
  import type { DocumentEditor } from '../document/editor.svelte';

  const { editor, onchoose }: { editor: DocumentEditor; onchoose: DocumentEditor['choose'] } =
    $props();
  const { options } = $derived(editor);
  const isList = $derived((editor.findings?.preview?.shape ?? 'matrix') !== 'matrix');
  const hasChoices = $derived(Object.values(options).some((value) => value !== undefined));

  const FORMATS = {
    matrix: msg`Matrix`,
    triangle: msg`Triangle`,
    edges: msg`Edge list`,
    contest: msg`Contest input`,
    graphml: 'GraphML',
    dot: 'DOT',
    gml: 'GML',
    dimacs: 'DIMACS',
    mtx: 'Matrix Market',
    pajek: 'Pajek'
  };
  const menus: [keyof ReadOptions, string, object | false][] = $derived([
    ['format', msg`Format`, FORMATS],
    [
      'labels',
      msg`Matrix labels`,
      !isList && { both: msg`Top and left`, top: msg`Top`, left: msg`Left`, none: msg`None` }
    ],
    ['decimal', msg`Decimal mark`, { point: msg`Point`, comma: msg`Comma` }],
    ['infinity', msg`Infinity`, { none: msg`No arc` }]
  ]);
  const boxes: [keyof ReadOptions, string, placeholder: string | false][] = $derived([
    ['absent', msg`No arc is also`, msg`such as 999`],
    ['missing', msg`Arcs with no capacity`, msg`are left out`],
    ['encoding', msg`Encoding`, !!editor.file && msg`such as gbk`]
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
