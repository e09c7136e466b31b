<script lang="ts">
  import Notation from '$lib/ui/Notation.svelte';
  import { glossary } from '../glossary';
</script>

<dl>
  {#each Object.entries(glossary) as [id, { name, meaning, role }] (id)}
    <div id="term-{id}">
      <dt data-role={role}><Notation text={name} /></dt>
      <dd>{meaning}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    font: 0.92em/1.4 var(--sans);
  }
  div {
    display: flex;
    flex-wrap: wrap;
    padding-block: 0.45em;
    border-bottom: 1px solid var(--rule);
    scroll-margin: 30vh;
  }
  div:target {
    background: var(--well);
  }
  dt {
    flex: 0 0 11.5em;
    color: var(--colour, inherit);
    font-weight: 650;
  }
  dd {
    flex: 1 1 16em;
    margin: 0;
  }
</style>
