<script lang="ts" module>
  /** What an algorithm must supply for Predict: the question before a step, if it has one. */
  export interface Predictor<Played extends Timeline> {
    predictionAt: (timeline: Played, cursor: number) => Task | undefined;
    attemptAt: (timeline: Played, cursor: number) => Attempt | undefined;
  }

  type TaskAt = (cursor: number) => Task | undefined;

  /** Where the replay goes on from a step: past an answer that is on show, unless a question stands there. */
  export function stepAfter(taskAt: TaskAt, cursor: number, last: number): number {
    const shownAt = taskAt(cursor)?.shownAt;
    if (shownAt === undefined) return cursor + 1;
    return Math.min(taskAt(shownAt) ? shownAt : shownAt + 1, last);
  }

  /** The step that `stepAfter` came from. No answer takes more than three steps to show. */
  export function stepBefore(taskAt: TaskAt, cursor: number, first: number, last: number): number {
    for (let from = Math.max(first, cursor - 4); from < cursor; from++)
      if (stepAfter(taskAt, from, last) === cursor) return from;
    return cursor - 1;
  }
</script>

<script lang="ts">
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import type { Task } from '$lib/marking/task';
  import type { Messages } from '$lib/messages/message';
  import type { Timeline } from '$lib/timeline/timeline';
  import { keepFocus, singleClicks } from '$lib/ui/attachments';
  import { isTaken } from '$lib/ui/keys';
  import { onMount, tick } from 'svelte';
  import TaskPanel from './TaskPanel.svelte';

  interface Props {
    /** Nothing at a step that asks no question. */
    attempt?: Attempt;
    narration: Messages;
    /** Nothing at the last step. */
    oncontinue?: () => void;
    /** Nothing at the first. */
    onback?: () => void;
  }

  const { attempt, narration, oncontinue, onback }: Props = $props();
  let panel: HTMLElement;
  /** The box never shrinks, or the picture would move under the reader's finger. */
  let tallest = $state(0);
  const player = (): HTMLElement => panel.closest('.player')!;

  // The page must settle first, since it puts away what stood round the replay.
  onMount(() => {
    tick().then(() => panel?.isConnected && player().scrollIntoView({ block: 'nearest' }));
    return keepFocus(player());
  });

  async function goBack(): Promise<void> {
    if (attempt?.moves.length) attempt.moves = [];
    else if (onback) {
      onback();
      await tick();
      attempt?.make('show');
    }
  }

  /** A presenter has just two keys: Page Down shows the answer, and then goes on. Page Up undoes that. */
  function onkeydowncapture(event: KeyboardEvent): void {
    const isOurs = event.target === document.body || player().contains(event.target as Node);
    if (!['PageDown', 'PageUp'].includes(event.key) || !isOurs || isTaken(event)) return;
    event.preventDefault();
    if (event.key === 'PageUp') goBack();
    else if (attempt?.transcript.open) attempt.make('show');
    else oncontinue?.();
    if (event.target === document.body) player().focus({ preventScroll: true });
  }
</script>

<svelte:window {onkeydowncapture} />

<div
  style:min-height="{tallest}px"
  bind:clientHeight={null, (height) => (tallest = height ?? 0)}
  bind:this={panel}
  {@attach singleClicks}
>
  <TaskPanel {attempt} told={narration} {oncontinue} />
</div>
