// A network that is too large for a link reaches its slides through this browser's storage.

import type { LinkFields } from '$lib/links/link-fields';
import { linkError } from '$lib/links/messages';
import { escaped, questionFields, type LinkState } from '$lib/links/write-link';
import { InputError } from '$lib/network/input-error';
import { problemOf } from './document/document';
import { readEmbedding, type Embedding } from './embedding';
import { library } from './keeping/library.svelte';

export const keptFields = (state: LinkState, id: string): string =>
  `${questionFields(state)}&kept=${escaped(id)}`;

export async function readSlidesLink(fields: LinkFields): Promise<Embedding> {
  const id = fields.text('kept');
  if (id === undefined) return readEmbedding(fields);
  const doc = (await library.read(id))?.doc;
  if (!doc) throw new InputError(linkError.notStored());
  return { ...(await readEmbedding(fields, doc.network)), positions: problemOf(doc).positions };
}
