<script lang="ts">
  import { programsIn, type ClassPrograms } from '$lib/coding/teaching/class-programs';
  import ProgramResults from '$lib/coding/teaching/ProgramResults.svelte';
  import { textOf } from '$lib/messages/message';
  import ClassResults from '$lib/practice/class/ClassResults.svelte';
  import { Marker, type ClassMarks } from '$lib/practice/class/marks';
  import { say } from '$lib/practice/class/messages';
  import PageHead from '$lib/site/PageHead.svelte';
  import { pacer } from '$lib/ui/pacing';
  import { pageUrl } from '$lib/ui/page-url';
  import { recall, remember } from '$lib/ui/tab-memory';
  import { onMount } from 'svelte';

  const marker = new Marker();
  let text = $state('');
  let marked = $state.raw<ClassMarks & { text: string }>({
    text: '',
    marks: [],
    faults: [],
    repeats: 0
  });
  let handed = $state.raw<ClassPrograms>({ programs: [], faults: [], repeats: 0 });
  const { marks, leftOut, repeats } = $derived(marked);
  const faults = $derived([...marked.faults, ...handed.faults]);

  onMount(() => (text ||= recall('class')));

  $effect(() => {
    const pasted = text;
    remember('class', pasted);
    Promise.all([marker.mark(pasted, pacer()), programsIn(pasted)]).then(([attempts, programs]) => {
      if (pasted === text) [marked, handed] = [{ ...attempts, text }, programs];
    });
  });
</script>

<PageHead
  title="Mark a class"
  description="Paste your students’ handed-in links, and get one table of their results, with the class’s commonest mistakes."
/>

<div class="class" aria-busy={marked.text !== text}>
  <h1>Mark a class</h1>
  <div class="screen-only">
    <p class="muted">
      When you have <a href={pageUrl('teaching')}>set the homework</a>, each student finishes the
      problem or the program, chooses “Hand it in” and sends you a link. Paste them all here, with
      any mail or chat round them. They stay in this tab, and are sent nowhere.
    </p>
    <label for="links">Handed-in links</label>
    <textarea id="links" rows="4" spellcheck="false" wrap="off" bind:value={text}></textarea>
  </div>
  <div role="status">
    {#if marked.text.trim() && !marks.length && !handed.programs.length && !faults.length && !leftOut}
      <p class="notice" data-role="candidate">{textOf(say.noLinks())}</p>
    {/if}
    {#each faults as fault, place (place)}
      <p class="notice" data-role="candidate">{textOf(fault)}</p>
    {/each}
    {#if leftOut}<p class="notice">{textOf(leftOut)}</p>{/if}
  </div>
  {#if marks.length}<ClassResults {marks} {repeats} />{/if}
  {#if handed.programs.length}<ProgramResults
      programs={handed.programs}
      repeats={handed.repeats}
    />{/if}
</div>

<style>
  .class {
    max-width: 58rem;
    margin: 1.2rem auto;
  }
  h1 {
    margin: 0;
  }
  p {
    margin: 0.4rem 0;
  }
  label {
    font-weight: 600;
  }
  textarea {
    display: block;
    width: 100%;
    font: 0.85rem var(--mono);
    resize: vertical;
  }
</style>
