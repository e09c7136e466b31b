<script lang="ts" module>
  import { msg } from '$lib/messages/message';
  import type { ColumnRole, Preview, PreviewColumn, ReadOptions } from '$lib/read/context';
  import { shownName } from '$lib/read/own-names';

  export const CHOSEN_ROLES = ['source', 'target', 'capacity'] as const;
  export type ChosenRole = (typeof CHOSEN_ROLES)[number];

  export const ROLE_NAMES: Record<ColumnRole, string> = {
    source: msg`from`,
    target: msg`to`,
    capacity: msg`capacity`,
    unit: msg`unit`,
    direction: msg`direction`,
    lanes: msg`lanes`,
    ignored: msg`ignored`
  };

  /** The options that give `column` a role. The column that had it takes the other's in exchange. */
  export function withRole(
    columns: PreviewColumn[],
    column: PreviewColumn,
    role: ChosenRole
  ): ReadOptions {
    const holderOf = (wanted: ColumnRole): string | undefined =>
      columns.find((other) => other.role === wanted)?.key;
    const keyFor = (each: ChosenRole): string | undefined =>
      each === role ? column.key : holderOf(each === column.role ? role : each);
    const roles = columns.every(({ key }) => key !== undefined) ? CHOSEN_ROLES : [role];
    return Object.fromEntries(roles.map((each) => [each, keyFor(each)]));
  }
</script>

<script lang="ts">
  interface Props {
    preview: Preview;
    options: ReadOptions;
    onchoose: (options: ReadOptions) => void;
  }

  const { preview, options, onchoose }: Props = $props();
  const { shape, rows } = $derived(preview);
  const MOST_COLUMNS = 40;
  const columns = $derived(preview.columns.slice(0, MOST_COLUMNS));
  const choosable = $derived<readonly ChosenRole[]>(shape === 'list' ? CHOSEN_ROLES : ['capacity']);
  const ends = $derived(
    options.reversed
      ? [ROLE_NAMES.target, ROLE_NAMES.source]
      : [ROLE_NAMES.source, ROLE_NAMES.target]
  );

  const isSettled = $derived(columns.some(({ role }) => role === 'capacity'));
  let sheet: HTMLDivElement;

  // A wide table is scrolled towards its capacities, but never past where the arcs start.
  $effect(() => {
    const column = isSettled && sheet.querySelector<HTMLElement>('.name[data-part=capacity]');
    const overhang = column ? column.offsetLeft + column.offsetWidth - sheet.clientWidth : 0;
    const start = sheet.querySelector<HTMLElement>('.name[data-part=source]')?.offsetLeft ?? 0;
    sheet.scrollLeft = Math.max(sheet.scrollLeft, Math.min(overhang, start));
  });

  const isChosen = ({ role }: PreviewColumn): boolean => CHOSEN_ROLES.some((each) => each === role);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div
  bind:this={sheet}
  class="sheet"
  role="group"
  aria-label="The first rows, as they were understood"
  tabindex="0"
>
  <table class={shape}>
    <thead>
      {#if shape === 'matrix'}
        <tr>
          <td class="role" data-part="source">{ends[0]} ↓</td>
          <td class="role across" colspan={columns.length - 1}>{ends[1]} →</td>
        </tr>
      {/if}
      <tr>
        {#each columns as column, index (index)}
          <svelte:element
            this={column.name ? 'th' : 'td'}
            class="name"
            data-part={column.role}
            title={shownName(column.name)}
          >
            {shownName(column.name)}
            {#if !isChosen(column) && isSettled}<small>{ROLE_NAMES[column.role]}</small>{/if}
          </svelte:element>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as cells, row (row)}
        <tr>
          {#each columns as { role }, index (index)}
            <td
              data-part={shape === 'matrix' && index ? 'capacity' : role}
              title={cells[index]?.slice(0, 200)}
            >
              {shownName(cells[index]?.slice(0, 40) ?? '') || (role === 'capacity' ? '?' : '')}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
    {#if shape !== 'matrix'}<tfoot>
        <tr class="roles">
          {#each columns as column, index (index)}
            <td data-part={column.role}>
              {#if column.key === undefined}
                <span class="fixed">{ends[index]}</span>
              {:else}
                {#each choosable as role (role)}
                  <label class="role" class:unchosen={column.role !== role}>
                    <input
                      type="radio"
                      name="column-{role}"
                      aria-label="Column {shownName(column.name)}: {ROLE_NAMES[role]}"
                      checked={column.role === role}
                      onchange={() => onchoose(withRole(columns, column, role))}
                    />{ROLE_NAMES[role]}
                  </label>
                {/each}
              {/if}
            </td>
          {/each}
        </tr>
      </tfoot>{/if}
  </table>
</div>

<style>
  .sheet {
    position: relative;
    overflow-x: auto;
    scrollbar-width: thin;
    border: 1px solid var(--rule);
    border-radius: 7px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.85rem;
    font-variant-numeric: tabular-nums;
    line-height: 1.2;
  }
  td,
  .name {
    max-width: 6.5rem;
    padding: 0.15rem 0.25rem;
    overflow: hidden;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .name {
    border-bottom: 1px solid var(--rule);
    font-weight: 650;
    vertical-align: top;
  }
  small {
    display: block;
    font-style: italic;
    font-weight: 400;
  }
  [data-part='source'],
  [data-part='target'],
  .across {
    --own: var(--ink);
    background: var(--well);
  }
  [data-part='capacity'],
  [data-part='unit'] {
    --own: var(--admitted);
    background: var(--admitted-tint);
  }
  [data-part='ignored'] {
    color: var(--muted);
  }
  .roles td {
    padding: 0.15rem 0.1rem;
    border-top: 1px solid var(--rule);
  }
  .role,
  .fixed {
    font-size: 0.8rem;
    font-weight: 650;
  }
  .roles .role {
    position: relative;
    display: block;
    padding: 0 0.25rem;
    border-radius: 5px;
    background: var(--own);
    color: var(--card);
    line-height: 1.5rem;
  }
  .roles .unchosen {
    background: none;
    color: var(--muted);
    font-weight: 400;
    text-decoration: underline dotted;
    text-underline-offset: 0.2em;
  }
  .roles .unchosen:hover {
    background: var(--faint);
    color: var(--ink);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: 5px;
    appearance: none;
    outline-offset: -2px;
    cursor: pointer;
  }
  @media (forced-colors: active) {
    .roles .role:not(.unchosen) {
      outline: 1px solid;
      outline-offset: -1px;
    }
  }
</style>
