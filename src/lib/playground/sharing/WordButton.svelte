<script lang="ts">
  import type { TracedRun } from '$lib/algorithms/kotov/run';
  import { textOf, type Message } from '$lib/messages/message';
  import type { Network } from '$lib/network/network';
  import { download } from '$lib/write/download';
  import { say } from '$lib/write/solution/messages';
  import { textTable } from '$lib/write/solution/pair-table';
  import { solutionOf } from '$lib/write/solution/solution';
  import type { posterOf } from './exports';

  interface Props {
    run: TracedRun;
    /** The run's network as any start may use it, for Table 2. */
    whole: Network;
    poster: () => ReturnType<typeof posterOf>;
  }

  const { run, whole, poster }: Props = $props();
  let [withPairs, isWriting] = $state([false, false]);
  let refusal = $state.raw<Message>();

  async function save(): Promise<void> {
    const figure = poster();
    refusal = 'kind' in figure ? figure : undefined;
    if ('kind' in figure || isWriting) return;
    const [solution, pairs] = [
      solutionOf(run),
      withPairs ? textTable(whole, run.problem.condition) : undefined
    ];
    isWriting = true;
    try {
      const [{ pngFile, svgFile }, { solutionFile }] = await Promise.all([
        import('$lib/write/pictures/picture-file'),
        import('$lib/write/solution/word/document')
      ]);
      const png = await pngFile(await svgFile(figure));
      const { width, height } = await createImageBitmap(png);
      const picture = { data: await png.arrayBuffer(), width, height };
      download('solution.docx', await solutionFile(solution, picture, pairs));
    } catch (error) {
      console.error(error);
      refusal = say.wordFailed();
    }
    isWriting = false;
  }
</script>

<div class="setting">
  <button class="button item" onclick={save}>Solution for Word</button>
  <label><input type="checkbox" bind:checked={withPairs} /> with Table 2</label>
</div>
{#if isWriting}<small role="status">Writing…</small>{/if}
{#if refusal}<p class="notice" role="alert">{textOf(refusal)}</p>{/if}

<style>
  label {
    display: flex;
    align-items: center;
    gap: 0.35rem;
    min-height: 1.7rem;
    font-size: 0.9em;
  }
</style>
