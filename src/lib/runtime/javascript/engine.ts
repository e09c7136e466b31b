import type { Call, Ending, Engine } from '../call';
import { describe, printable } from './describe';
import { HOOKS, instrument } from './instrument';
import { Recorder } from './recorder';

const FILE = 'your-program.js';
const PLACE = new RegExp(`${FILE}:(\\d+)`);

/** Runs the program from its top, and gives the function. */
type Compiled = (hooks: Recorder, console: object, module: object) => unknown;

/** The program shares its first line with the wrapper, so that the browser's line numbers are the learner's. */
const compile = ({ source, name, mode }: Call): Compiled =>
  (0, eval)(
    `((${HOOKS},console,module)=>(()=>{${instrument(source.replace(/^#!/, '//'), mode === 'trace')}
;return typeof ${name}==='function'&&${name}})())
//# sourceURL=${FILE}`
  );

function endingOf(thrown: unknown, lastLine?: number): Ending {
  if (!(thrown instanceof Error)) return { kind: 'error', text: printable(thrown), line: lastLine };
  const { name, message, stack = '' } = thrown;
  // WebKit's stack has no lines for evaluated code, but its errors have one.
  const line = Number(PLACE.exec(stack)?.[1]) || (thrown as { line?: number }).line || lastLine;
  return /call stack size|too much recursion/.test(message)
    ? { kind: 'stopped', cause: 'depth', line: lastLine }
    : { kind: 'error', text: `${name}: ${message}`, line };
}

function syntaxFault(error: SyntaxError & { loc?: { line: number } }): Ending {
  const text = `SyntaxError: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`;
  return { kind: 'syntax', text, line: error.loc?.line };
}

export function javascriptEngine(): Engine {
  let last: { key: string; compiled: Compiled } | undefined;

  function run(call: Call, recorder: Recorder): Ending {
    const key = `${call.name} ${call.mode} ${call.source}`;
    try {
      if (last?.key !== key) last = { key, compiled: compile(call) };
    } catch (error) {
      return syntaxFault(error as SyntaxError);
    }
    const log = (...values: unknown[]): void => recorder.print(values);
    try {
      const found = last.compiled(recorder, new Proxy({}, { get: () => log }), { exports: {} });
      if (typeof found !== 'function') return { kind: 'missing' };
      const rest = call.rest.map((value) => (Array.isArray(value) ? new Set(value) : value));
      recorder.isOn = true;
      const value = found(recorder.matrix, ...rest);
      recorder.isOn = false;
      return { kind: 'returned', value: describe(value) };
    } catch (thrown) {
      return endingOf(thrown, recorder.line);
    }
  }

  return (call) => {
    const recorder = new Recorder(call);
    const globals = new Set(Object.keys(globalThis));
    const ending = run(call, recorder);
    // A name that was never declared would outlive the call, and even the program.
    for (const name of Object.keys(globalThis))
      if (!globals.has(name)) Reflect.deleteProperty(globalThis, name);
    const { stop, line, printed, reads, steps } = recorder;
    return JSON.stringify({
      ending: stop ? { kind: 'stopped', cause: stop, line } : ending,
      ...{ printed, reads: reads.length, steps }
    });
  };
}
