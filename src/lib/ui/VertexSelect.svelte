<script lang="ts">
  interface Props {
    label: string;
    names: readonly string[];
    vertex: number;
  }

  let { label, names, vertex = $bindable() }: Props = $props();
  const id = $props.id();
</script>

<span>
  <label for={id}>{label}</label>
  <select {id} title={names[vertex]} bind:value={vertex}>
    {#each names as name, index (name)}<option value={index}>{name}</option>{/each}
  </select>
</span>

<style>
  select {
    max-width: 15rem;
    text-overflow: ellipsis;
    margin-left: 0.15rem;
  }
</style>
