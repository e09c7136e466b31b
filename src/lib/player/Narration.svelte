<script lang="ts">
  import RoleWords from '$lib/views/RoleWords.svelte';

  const { text, unseen }: { text: string; unseen: boolean } = $props();
</script>

<p class:unseen class:box={!unseen} class:long={text.length > 150} role="status">
  <RoleWords {text} />
</p>

<style>
  /* Its height is fixed, so that nothing moves from step to step. */
  .box {
    --size: 1.14;
    --lines: 2;
    height: calc(var(--lines) * 1.32em);
    margin: 0 0 0.2rem;
    overflow-y: auto;
    font: calc(var(--size) * 1em) / 1.3 var(--serif);
    overflow-wrap: anywhere;
    contain: strict;
  }
  .box.long {
    height: calc(var(--lines) * 1.32em / 0.86);
    font-size: calc(var(--size) * 0.86em);
    line-height: 1.2;
  }
  @container player (width < 54rem) {
    .box {
      --size: 1.05;
    }
  }
  @container player (width < 46rem) {
    .box {
      --size: 0.98;
      --lines: 3;
    }
    @media screen and (height < 32rem) {
      .box {
        --size: 0.9;
        --lines: 2;
      }
    }
  }
  @container player (width < 30rem) {
    .box {
      --size: 0.92;
      --lines: 4;
    }
  }
</style>
