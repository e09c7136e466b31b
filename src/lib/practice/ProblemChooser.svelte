<script lang="ts">
  import { levelNames, MAX_SEED, type Level } from '$lib/marking/problems';
  import NumberField from './NumberField.svelte';
  import type { ProblemLink } from './problem-link';

  interface Props {
    link: ProblemLink;
    seedLabel: string;
    onchoose: (link: ProblemLink) => void;
  }

  const { link, seedLabel, onchoose }: Props = $props();
</script>

<label>
  <span class="label">Level</span>
  <select
    value={`${link.level}`}
    onchange={(event) => onchoose({ ...link, level: Number(event.currentTarget.value) as Level })}
  >
    {#each Object.entries(levelNames) as [level, name] (level)}<option value={level}>
        {level}: {name}
      </option>{/each}
  </select>
</label>
<NumberField
  label={seedLabel}
  min={0}
  max={MAX_SEED}
  value={link.seed}
  onchange={(seed) => onchoose({ ...link, seed })}
/>
