<script lang="ts">
  import { page } from '$app/state';
  import { language } from '$lib/messages/language';
  import Notation from '$lib/ui/Notation.svelte';
  import { glossary, type ForeignNames } from '../glossary';

  const entries = Object.entries(glossary).sort(([, a], [, b]) =>
    a.name.localeCompare(b.name, language)
  );
  const foreignNames: ForeignNames = $derived(page.data.foreignNames);
</script>

<dl>
  {#each entries as [id, { name, meaning, role }] (id)}
    <div id="term-{id}">
      <dt data-role={role}>
        <Notation text={name} />{#each foreignNames[id] as [lang, foreign] (lang)}<small {lang}>
            {foreign}
          </small>{/each}
      </dt>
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
  small {
    display: block;
    color: var(--muted);
    font-size: 0.88em;
    font-weight: 400;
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
