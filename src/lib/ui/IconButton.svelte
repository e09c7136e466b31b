<script lang="ts" module>
  export const icons = {
    first: 'M5 5h2.5v14H5zM19 5v14L8.5 12z',
    last: 'M16.5 5H19v14h-2.5zM5 5v14l10.5-7z',
    rewind: 'M12 6v12l-9-6zM21 6v12l-9-6z',
    skip: 'M12 6v12l9-6zM3 6v12l9-6z',
    previous: 'M14.5 4.5l2 2L11 12l5.5 5.5-2 2L7 12z',
    next: 'M9.5 4.5l-2 2L13 12l-5.5 5.5 2 2L17 12z',
    play: 'M7.5 4.5v15L20 12z',
    undo: 'M9 4 3 9.5 9 15v-4.3h5.5a3.4 3.4 0 0 1 0 6.8H10V20h4.5a5.9 5.9 0 0 0 0-11.8H9z',
    redo: 'm15 4 6 5.5-6 5.5v-4.3H9.5a3.4 3.4 0 0 0 0 6.8H14V20H9.5a5.9 5.9 0 0 1 0-11.8H15z',
    share:
      'M12 2.5 17 7.5l-1.4 1.4L13 6.3V15h-2V6.3L8.4 8.9 7 7.5zM4 11h4v2H6v7h12v-7h-2v-2h4v11H4z',
    download: 'M11 3h2v9.2l3.1-3.1 1.4 1.4L12 16l-5.5-5.5 1.4-1.4 3.1 3.1zM4 16h2v3h12v-3h2v5H4z',
    pause: 'M6 5h4v14H6zM14 5h4v14h-4z'
  };
</script>

<script lang="ts">
  interface Props {
    icon: keyof typeof icons;
    label: string;
    /** Such a button keeps the focus, unlike a disabled one, so the keys go on working. */
    spent?: boolean;
    primary?: boolean;
    onclick: () => void;
  }

  const { icon, label, spent = false, primary = false, onclick }: Props = $props();
</script>

<button
  class={['button', primary ? 'primary' : 'quiet']}
  aria-label={label}
  title={label}
  aria-disabled={spent}
  onclick={() => spent || onclick()}
>
  <svg viewBox="0 0 24 24" aria-hidden="true"><path d={icons[icon]} /></svg>
</button>

<style>
  button {
    flex: none;
    width: 2.25em;
    min-height: 2.25em;
    padding: 0;
    border-radius: 50%;
  }
  svg {
    width: 1.3em;
    fill: currentColor;
  }
</style>
