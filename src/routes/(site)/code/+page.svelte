<script lang="ts">
  import CodePage from '$lib/coding/CodePage.svelte';
  import PageHead from '$lib/site/PageHead.svelte';
</script>

<PageHead
  title="Write it yourself"
  description="Program the method in Python or JavaScript, watch your code run on the network, and get a small network on which it goes wrong."
/>

<CodePage />
