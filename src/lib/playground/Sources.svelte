<script lang="ts" module>
  import { msg } from '$lib/messages/message';
  import { faultOf, InputError } from '$lib/network/input-error';
  import { contextFor } from '$lib/read/context';
  import { placeLikeness } from '$lib/read/places/place-columns';
  import { decode, tidy } from '$lib/read/text/decode';
  import type { DocumentEditor } from './document/editor.svelte';
  import { documentError } from './document/messages';
  import { isBackup } from './keeping/backup';
  import type { LibraryManager } from './keeping/library-manager.svelte';
  import NewMenu from './NewMenu.svelte';

  async function likenessOf(file: File): Promise<number> {
    try {
      const head = new Uint8Array(await file.slice(0, 8000).arrayBuffer());
      return placeLikeness(tidy(await decode(head, contextFor({}))), file.name);
    } catch {
      // What is wrong with it is for the network's reader to say.
      return 0;
    }
  }

  /** Which of the chosen files is the network, and which its coordinates. Either may come alone. */
  export async function rolesOf(files: File[]): Promise<{ network?: File; places?: File }> {
    const names = files.map(({ name }) => name);
    if (files.length > 2) throw new InputError(documentError.tooManyFiles(names));
    const [first, second] = await Promise.all(files.map(likenessOf));
    if (files.length === 1) return first > 1 ? { places: files[0] } : { network: files[0] };
    if (first !== second) {
      const [network, places] = first < second ? files : files.toReversed();
      return { network, places };
    }
    throw new InputError(documentError[first > 1 ? 'bothPlaces' : 'bothNetworks'](names));
  }
</script>

<script lang="ts">
  interface Props {
    editor: DocumentEditor;
    manager: LibraryManager;
    onnew: (size?: number) => void;
    /** Called once a file has been read without a fault. */
    onfile: () => void;
  }

  const { editor, manager, onnew, onfile }: Props = $props();
  let picker: HTMLInputElement;
  let dragging = $state(false);

  async function open(chosen?: FileList | null): Promise<void> {
    const files = [...(chosen ?? [])];
    picker.value = '';
    if (!files.length) return;
    const [file] = files;
    if (files.length === 1 && /\.json$/i.test(file.name) && (await isBackup(file)))
      return manager.restore(file);
    manager.isOpen = false;
    try {
      const { network, places } = await rolesOf(files);
      await (network ? editor.open(network, places) : editor.place(places!));
      if (!editor.fault) onfile();
    } catch (error) {
      editor.fault = faultOf(error);
    }
  }

  function drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes(msg`Files`)) return;
    event.preventDefault();
    dragging = event.type === 'dragover';
    if (event.type === 'drop') open(event.dataTransfer.files);
  }
</script>

<svelte:window ondragover={drag} ondragleave={drag} ondrop={drag} />

<div class="controls">
  <NewMenu {editor} {onnew} />
  <button
    class="link"
    title="Open a file: a network, with a table of its coordinates if you have one"
    onclick={() => picker.click()}
  >
    Open
  </button>
  <button class="link" onclick={() => manager.show()}>My networks</button>
  <input type="file" multiple hidden bind:this={picker} onchange={() => open(picker.files)} />
</div>
{#if dragging}<p class="drop">Drop a network, its coordinates, or both</p>{/if}

<style>
  .controls {
    position: relative;
    flex-wrap: nowrap;
    gap: 1rem;
    font-size: 0.95rem;
  }
  .controls > :global(.menu > summary) {
    max-width: none;
    min-height: 1.75rem;
    margin: 0 -0.3rem;
    padding: 0 0.3rem;
    background: none;
    color: var(--link);
    font-weight: 600;
  }
  .drop {
    position: fixed;
    z-index: 20;
    inset: 0;
    display: grid;
    place-items: center;
    margin: 0;
    border: 6px dashed var(--link);
    background: color-mix(in srgb, var(--paper) 88%, transparent);
    font-size: 2rem;
    pointer-events: none;
  }
</style>
