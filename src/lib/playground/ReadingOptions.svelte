<script lang="ts">
  import type { ReadOptions } from '$lib/read/reading';
  import type { DocumentEditor } from './document-editor.svelte';

  const { editor }: { editor: DocumentEditor } = $props();
  const { options } = $derived(editor.doc);
  const columns = $derived(
    Object.fromEntries(editor.columns.slice(0, 100).map((name) => [name, name]))
  );

  const fields: [keyof ReadOptions, string, object][] = $derived([
    ['format', 'Format', { matrix: 'Matrix', edges: 'Edge list', graphml: 'GraphML', dot: 'DOT' }],
    ['source', 'From column', columns],
    ['target', 'To column', columns],
    ['capacity', 'Capacity column', columns],
    [
      'labels',
      'Matrix labels',
      editor.columns.length ? {} : { both: 'Top and left', top: 'Top', left: 'Left', none: 'None' }
    ],
    ['decimal', 'Decimal mark', { point: 'Point', comma: 'Comma' }],
    ['infinity', 'Infinity', { none: 'No arc' }],
    [
      'encoding',
      'Encoding',
      editor.file
        ? { 'utf-8': 'UTF-8', 'windows-1251': 'Windows-1251', 'windows-1252': 'Windows-1252' }
        : {}
    ]
  ]);
</script>

<details>
  <summary>Read it differently</summary>
  <div class="controls">
    {#each fields.filter(([, , values]) => Object.keys(values).length) as [key, label, values] (key)}
      <label>
        {label}
        <select
          value={options[key] ?? ''}
          onchange={(event) => editor.choose({ [key]: event.currentTarget.value || undefined })}
        >
          <option value="">Automatic</option>
          {#each Object.entries(values) as [value, name] (value)}<option {value}>
              {name}
            </option>{/each}
        </select>
      </label>
    {/each}
    <label>
      Every arc runs both ways
      <input
        type="checkbox"
        checked={!!options.undirected}
        onchange={(event) => editor.choose({ undirected: event.currentTarget.checked })}
      />
    </label>
  </div>
</details>

<style>
  label {
    justify-content: space-between;
    width: 100%;
  }
  select {
    width: 10rem;
  }
  .controls {
    gap: 0.25rem;
    margin-top: 0.4rem;
  }
</style>
