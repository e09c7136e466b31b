import { InputError } from '$lib/network/input-error';
import { contextFor } from '$lib/read/context';
import { placeLikeness } from '$lib/read/places/place-columns';
import { decode, tidy } from '$lib/read/text/decode';
import { documentError } from './document/messages';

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
