import type { PyodideAPI } from 'pyodide';
import { LIMITS, type Engine } from '../call';
import engine from './engine.py?raw';
import instrument from './instrument.py?raw';
import recorder from './recorder.py?raw';

export function pythonEngine(pyodide: PyodideAPI): Engine {
  // Pyodide imports from the folder that it starts in.
  for (const [name, source] of Object.entries({ engine, instrument, recorder }))
    pyodide.FS.writeFile(`${name}.py`, source);
  const { answer } = pyodide.pyimport('engine');
  return (call) => answer(JSON.stringify(call), JSON.stringify(LIMITS));
}
