import { listed, quoted } from '$lib/messages/format';
import { InputError } from '$lib/network/input-error';
import { placeLikeness } from '$lib/read/places/place-columns';
import { contextFor } from '$lib/read/context';
import { decode, tidy } from '$lib/read/text/decode';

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
  const names = listed(files.map(({ name }) => quoted(name)));
  if (files.length > 2)
    throw new InputError(
      `${names} are too many at once. Open one network, with its coordinates if it has any.`
    );
  const [first, second] = await Promise.all(files.map(likenessOf));
  if (files.length === 1) return first > 1 ? { places: files[0] } : { network: files[0] };
  if (first !== second) {
    const [network, places] = first < second ? files : files.toReversed();
    return { network, places };
  }
  throw new InputError(
    first > 1
      ? `${names} are both tables of coordinates. Open one of them together with its network.`
      : `${names} may both be networks. Open one at a time; or, if one holds coordinates, give it a first line such as “name,x,y”.`
  );
}
