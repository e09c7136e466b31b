<script lang="ts">
  interface Props {
    label: string;
    text: () => string;
    /** The same for a program that takes formatted text. */
    html?: () => string;
    isMenuItem?: boolean;
  }

  const { label, text, html, isMenuItem = false }: Props = $props();
  let copied = $state(false);
  /** Shown for copying by hand where the browser will not do it. */
  let refused = $state('');

  async function copy(): Promise<void> {
    try {
      if (html)
        await navigator.clipboard.write([
          new ClipboardItem({ 'text/html': html(), 'text/plain': text() })
        ]);
      else await navigator.clipboard.writeText(text());
      [copied, refused] = [true, ''];
      setTimeout(() => (copied = false), 2000);
    } catch {
      refused = text();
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
