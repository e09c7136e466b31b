<script lang="ts">
  import { answerOf, type SolvedSheet } from './solved-sheet';

  const { sheets }: { sheets: SolvedSheet[] } = $props();
</script>

<div class="card">
  <h2>Key: all the answers</h2>
  <ul>
    {#each sheets as sheet (sheet.name)}<li>{sheet.name}: <b>{answerOf(sheet)}</b></li>{/each}
  </ul>
</div>

<style>
  div {
    max-width: 52rem;
    margin: 1rem auto;
    padding: 1rem clamp(0.6rem, 3vw, 1.5rem);
  }
  h2 {
    margin: 0 0 0.4rem;
    font-size: 1.25rem;
  }
  ul {
    margin: 0;
    padding: 0;
    columns: 11rem;
    list-style: none;
  }
  @media print {
    div {
      max-width: none;
      margin: 0;
      padding: 0;
      border: 0;
    }
  }
</style>
