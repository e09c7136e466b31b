<script lang="ts" module>
  import type { Role } from '$lib/timeline/picture';

  export type LegendEntry = [role: Role | 'reached', meaning: string];
</script>

<script lang="ts">
  import Notation from '$lib/ui/Notation.svelte';

  const { entries }: { entries: LegendEntry[] } = $props();
</script>

<ul aria-label="Key">
  {#each entries as [role, meaning] (role)}
    <li><i data-role={role}></i><span><Notation text={meaning} /></span></li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    margin: 0;
    padding: 0;
    color: var(--muted);
    font-size: max(0.8rem, 0.82em);
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  i {
    width: 1.3em;
    border-top: 3px solid var(--colour);
  }
  [data-role='live'] {
    border-top: 5px double var(--colour);
  }
  [data-role='plain'] {
    border-top-width: 1.5px;
  }
  [data-role='optimal'] {
    box-shadow: 0 0 0 2.5px var(--tint);
  }
  [data-role='candidate'] {
    border-top-style: dashed;
  }
  [data-role='blocked'] {
    border-top-style: dotted;
  }
  [data-role='critical'] {
    height: 0.45em;
    border: 0;
    background: repeating-linear-gradient(90deg, var(--colour) 0 5px, var(--tint) 0 6.5px);
  }
  [data-role='reached'] {
    width: 0.95em;
    height: 0.95em;
    border: 2px solid var(--colour);
    border-radius: 50%;
    background: var(--tint);
  }
</style>
