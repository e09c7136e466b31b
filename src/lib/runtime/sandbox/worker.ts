// Where a learner's program runs. It has no origin and no network, so the page hands it all that it needs.
import type { Call, Engine } from '../call';
import { javascriptEngine } from '../javascript/engine';
import { pythonEngine } from '../python/engine';
import type { PythonFiles } from './python-files';

const textOf = (bytes: ArrayBuffer): string => new TextDecoder().decode(bytes);

const moduleOf = <Module>(bytes: ArrayBuffer): Promise<Module> =>
  import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(textOf(bytes))}`);

async function startPython(files: PythonFiles): Promise<Engine> {
  // Pyodide asks for its two large files by address.
  self.fetch = async (address) =>
    `${address}`.endsWith('.wasm')
      ? new Response(files.wasm, { headers: { 'Content-Type': 'application/wasm' } })
      : new Response(files.library);
  const { loadPyodide } = await moduleOf<typeof import('pyodide')>(files.loader);
  const { default: createPyodideModule } = await moduleOf<{ default: never }>(files.runtime);
  const pyodide = await loadPyodide({
    createPyodideModule,
    lockFileContents: textOf(files.lock),
    indexURL: 'https://python.invalid/',
    jsglobals: {}
  });
  self.fetch = () => Promise.reject(new TypeError('A program has no network.'));
  return pythonEngine(pyodide);
}

/** The port takes a call and gives its outcome. It first gives whether the engine has started, and nothing if the engine dies. */
self.onmessage = async ({ data: files, ports: [port] }: MessageEvent<PythonFiles | undefined>) => {
  const reply = port.postMessage.bind(port);
  try {
    const engine = files ? await startPython(files) : javascriptEngine();
    port.onmessage = ({ data }: MessageEvent<Call>) => {
      try {
        reply(engine(data));
      } catch {
        reply(undefined);
      }
    };
    reply(true);
  } catch {
    reply(false);
  }
};
