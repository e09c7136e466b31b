<script lang="ts">
  import { grouped } from '$lib/messages/format';
  import { msg, textOf } from '$lib/messages/message';
  import JobProgress from '$lib/ui/jobs/JobProgress.svelte';
  import { JobRunner } from '$lib/ui/jobs/runner.svelte';
  import { download } from '../download';
  import { batchAt, batchText, MOST_SLIDES, type Deck } from '../pictures/deck';
  import type { SlideCamera } from '../pictures/slide-camera.svelte';
  import type { Jobs } from './worker';
  import JobWorker from './worker?worker';

  /** `deck` is nothing until the graph has been laid out. */
  const { deck, cursor, isMenuItem }: { deck?: Deck; cursor: number; isMenuItem?: boolean } =
    $props();
  const runner = new JobRunner<Jobs>(JobWorker);
  let [button, notice] = $state<[HTMLElement?, string?]>([]);

  /** Long enough to read the sentence, in milliseconds. */
  const readingTime = (sentence: string): number => 1200 + 40 * sentence.length;

  async function save(): Promise<void> {
    if (!deck) return void (notice = msg`The graph has not been laid out yet.`);
    const { first, last, timeline } = deck;
    const batch = batchAt(deck, cursor);
    const isPart = batch.length <= last - first;
    let camera: SlideCamera | undefined;
    let isOver = false;
    notice = undefined;
    const gif = await runner.run(msg`Drawing the frames`, async (jobs, progress) => {
      const { SlideCamera } = await import('../pictures/slide-camera.svelte');
      if (isOver) return undefined;
      camera = new SlideCamera(deck, [1280, 720]);
      await jobs.begin();
      for (const [done, step] of batch.entries()) {
        progress(done / batch.length);
        await jobs.add(
          await camera.shoot(step),
          readingTime(textOf(timeline.frameAt(step).narration))
        );
      }
      return jobs.finish();
    });
    isOver = true;
    camera?.close();
    if (document.activeElement === document.body) button?.focus({ preventScroll: true });
    if (!gif) return;
    download(`animation${isPart ? `-from-step-${batch[0]}` : ''}.gif`, gif);
    if (isPart)
      notice = msg`An animation holds ${grouped(MOST_SLIDES)} steps, and this one has ${batchText(batch)}. Go to another step for its part, or choose a coarser detail.`;
  }
</script>

<button
  class="button"
  class:item={isMenuItem}
  bind:this={button}
  onclick={() => runner.doing || save()}
>
  Animation as GIF
</button>
{#if runner.doing || runner.failure || notice}
  <div>
    <JobProgress {runner} />
    {#if notice}<p class="notice" role="alert">{notice}</p>{/if}
  </div>
{/if}

<style>
  /* It takes a line of its own. */
  div {
    flex: 1 0 100%;
  }
  p {
    margin: 0;
  }
</style>
