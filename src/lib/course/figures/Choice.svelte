<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getQuestion } from './Question.svelte';

  const { right, why, children }: { right: boolean; why: Snippet; children: Snippet } = $props();
  const question = getQuestion();
</script>

<!-- A disclosure needs no script, so the questions work without one. -->
<details
  data-role={right ? 'optimal' : 'critical'}
  open={right && question.solved}
  ontoggle={({ currentTarget }) => right && currentTarget.open && question.solve()}
>
  <summary><span class="unseen">Answer:</span> {@render children()}</summary>
  <p><b>{right ? '✓ Right.' : '✕ Not quite.'}</b> {@render why()}</p>
</details>

<style>
  details {
    margin-top: 0.4rem;
    border: 1px solid var(--edge);
    border-radius: 7px;
  }
  details:hover {
    background: var(--well);
  }
  details[open] {
    border-color: var(--colour);
    background: var(--tint);
  }
  summary {
    padding: 0.45rem 0.8rem;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  p {
    margin: 0;
    padding: 0 0.8rem 0.55rem;
    font-size: 0.95em;
  }
</style>
