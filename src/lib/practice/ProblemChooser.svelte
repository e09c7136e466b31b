<script lang="ts">
  import { levelNames, type Level } from '$lib/marking/problems';
  import type { LinkedProblem } from './linked-problem.svelte';
  import { MAX_SEED } from './problem-link';

  const { linked, seedLabel }: { linked: LinkedProblem; seedLabel: string } = $props();
</script>

<label>
  Level
  <select
    value={`${linked.level}`}
    onchange={(event) => linked.choose({ level: Number(event.currentTarget.value) as Level })}
  >
    {#each Object.entries(levelNames) as [level, name] (level)}<option value={level}>
        {level}: {name}
      </option>{/each}
  </select>
</label>
<label>
  {seedLabel}
  <input
    type="number"
    min="0"
    max={MAX_SEED}
    required
    value={linked.seed}
    onchange={({ currentTarget }) =>
      currentTarget.reportValidity() && linked.choose({ seed: currentTarget.valueAsNumber })}
  />
</label>
