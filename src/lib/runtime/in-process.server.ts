// Runs the site's own listings while it is built. A learner's program runs only in the sandbox.
import { loadPyodide } from 'pyodide';
import type { Engine, Language, Runner } from './call';
import { javascriptEngine } from './javascript/engine';
import { outcomeIn } from './outcome';
import { pythonEngine } from './python/engine';

const engines: Partial<Record<Language, Promise<Engine> | Engine>> = {};

export const runnerOf =
  (language: Language): Runner =>
  async (call) => {
    engines[language] ??=
      language === 'python' ? loadPyodide().then(pythonEngine) : javascriptEngine();
    return outcomeIn((await engines[language])(call), call);
  };
