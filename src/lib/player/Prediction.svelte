<script lang="ts">
  import type { Attempt } from '$lib/marking/attempt.svelte';
  import { isTaken } from '$lib/ui/keys';
  import { singleClicks } from '$lib/ui/single-clicks';
  import { onMount, tick } from 'svelte';
  import { keepFocus } from './keep-focus';
  import TaskPanel from './TaskPanel.svelte';

  interface Props {
    /** Nothing at a step that asks no question. */
    attempt?: Attempt;
    narration: string;
    /** Nothing at the last step. */
    oncontinue?: () => void;
    /** Nothing at the first. */
    onback?: () => void;
  }

  const { attempt, narration, oncontinue, onback }: Props = $props();
  let panel: HTMLElement;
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
    else if (attempt?.work.open) attempt.make('show');
    else oncontinue?.();
    if (event.target === document.body) player().focus({ preventScroll: true });
  }
</script>

<svelte:window {onkeydowncapture} />

<div bind:this={panel} {@attach singleClicks}>
  <TaskPanel {attempt} told={narration} {oncontinue} />
</div>
