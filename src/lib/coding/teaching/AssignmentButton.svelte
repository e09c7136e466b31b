<script lang="ts">
  import { download } from '$lib/write/download';

  const { isMenuItem = false }: { isMenuItem?: boolean } = $props();

  async function save(): Promise<void> {
    download('widest-route-assignment.zip', (await import('./assignment')).assignmentZip());
  }
</script>

<button class="button" class:item={isMenuItem} onclick={save}>Download the assignment</button>
