// A network that is too large for a link reaches its slides through this browser's storage.

import { questionFields } from '$lib/links/link';
import { escaped, type LinkFields } from '$lib/links/link-fields';
import { InputError } from '$lib/network/input-error';
import type { Detail } from '$lib/network/network';
import { drawingOf, type NetworkDocument } from './document';
import { readEmbedding, type Embedding } from './embedding';
import { library } from './keeping/library.svelte';

export const keptFields = (doc: NetworkDocument, step: number, detail?: Detail): string =>
  `${questionFields({ ...doc, step, detail })}&kept=${escaped(library.idOf(doc))}`;

export async function readSlidesLink(fields: LinkFields): Promise<Embedding> {
  const id = fields.text('kept');
  if (id === undefined) return readEmbedding(fields);
  const doc = (await library.read(id))?.doc;
  if (!doc)
    throw new InputError(
      'These slides are of a network that is too large for a link, and it is not among “My networks” in this browser. Open its file in the playground, and choose “Slides” there.'
    );
  return { ...(await readEmbedding(fields, doc.network)), positions: drawingOf(doc) };
}
