<script lang="ts">
  interface Props {
    label: string;
    /** It may come in two forms, the second for a program that takes formatted text. */
    text: () => string | Record<'text/plain' | 'text/html', string>;
    isMenuItem?: boolean;
  }

  const { label, text, isMenuItem = false }: Props = $props();
  let copied = $state(false);
  /** Shown for copying by hand where the browser will not do it. */
  let refused = $state('');

  async function copy(): Promise<void> {
    const content = text();
    const isPlain = typeof content === 'string';
    try {
      if (isPlain) await navigator.clipboard.writeText(content);
      else await navigator.clipboard.write([new ClipboardItem(content)]);
      [copied, refused] = [true, ''];
      setTimeout(() => (copied = false), 2000);
    } catch {
      refused = isPlain ? content : content['text/plain'];
    }
  }
</script>

<button class="button" class:item={isMenuItem} onclick={copy}>{label}</button>
<span class:unseen={!copied} aria-live="polite">{copied ? 'Copied ✓' : ''}</span>
{#if refused}
  <textarea
    readonly
    aria-label="The browser would not copy this, so copy it from here"
    value={refused}
    {@attach (box) => box.select()}></textarea>
{/if}

<style>
  span {
    color: var(--optimal);
  }
  textarea {
    width: 100%;
    font: 0.85rem var(--mono);
  }
</style>
