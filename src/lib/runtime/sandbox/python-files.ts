// Python is too large for the site's offline copy, so it is fetched when it is wanted and kept apart.
import { SOURCE_LANGUAGE } from '$lib/messages/language';
import { pageUrl, siteUrlIn } from '$lib/ui/page-url';
import lock from 'pyodide/pyodide-lock.json?url';
import runtime from 'pyodide/pyodide.asm.mjs?url';
import wasm from 'pyodide/pyodide.asm.wasm?url';
import loader from 'pyodide/pyodide.mjs?url';
import library from 'pyodide/python_stdlib.zip?url';

const FILES = { wasm, library, runtime, loader, lock };

export type PythonFiles = Record<keyof typeof FILES, ArrayBuffer>;

const pathOf = (url: string): string => new URL(url, location.href).pathname;
const rootPath = (): string => pathOf(siteUrlIn(SOURCE_LANGUAGE));

/** Every language has the English site's files, so a reader of two fetches them once. */
const addresses = (): [name: string, address: string][] =>
  Object.entries(FILES).map(([name, url]) => [
    name,
    rootPath() + pathOf(url).slice(pathOf(pageUrl()).length)
  ]);

/** Nothing where the browser has no such store, as over plain HTTP. */
async function openStore(): Promise<Cache | undefined> {
  try {
    return await caches.open(`widest-route-python:${rootPath()}`);
  } catch {
    return undefined;
  }
}

async function bytesOf(response: Response, count: (bytes: number) => void): Promise<ArrayBuffer> {
  if (!response.ok) throw new Error(`${response.url} gave ${response.status}.`);
  const parts: BlobPart[] = [];
  const reader = response.body!.getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    count(part.value.length);
  }
  return new Blob(parts).arrayBuffer();
}

export async function fetchPython(
  progress: (share: number) => void,
  signal: AbortSignal
): Promise<PythonFiles> {
  const store = await openStore();
  let arrived = 0;
  const files = addresses().map(async ([name, address]) => {
    const response = (await store?.match(address)) ?? (await fetch(address, { signal }));
    return [name, await bytesOf(response, (bytes) => progress((arrived += bytes) / PYTHON_BYTES))];
  });
  return Object.fromEntries(await Promise.all(files));
}

/** For files that have been seen to work. They take the place of any older Python's. */
export async function keepPython(files: PythonFiles): Promise<void> {
  const store = await openStore();
  if (!store) return;
  const current = addresses().map(([, address]) => new Request(address).url);
  try {
    for (const request of await store.keys())
      if (!current.includes(request.url)) await store.delete(request);
    for (const [name, address] of addresses())
      if (!(await store.match(address)))
        await store.put(address, new Response(files[name as keyof PythonFiles]));
  } catch {
    // With no room for it, Python is fetched again next time.
  }
}
