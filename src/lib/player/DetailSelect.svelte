<script lang="ts">
  import { DETAILS, type Detail } from '$lib/network/network';
  import type { Runs } from '$lib/replay/run';

  interface Props {
    runs: Runs;
    detail: Detail;
    ondetail: (detail: Detail) => void;
  }

  const { runs, detail, ondetail }: Props = $props();
  const id = $props.id();
</script>

<div class="setting">
  <label for={id}>Detail</label><select
    {id}
    title="What one step covers"
    value={detail}
    onchange={(event) => ondetail(event.currentTarget.value as Detail)}
  >
    {#each DETAILS as value (value)}
      <option {value} disabled={!runs[value]}>
        {runs[value] ? `Every ${value}` : 'Branches: too many'}
      </option>
    {/each}
  </select>
</div>
