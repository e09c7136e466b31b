import { defineMessages, msg, type Message } from '$lib/messages/message';
import { InputError } from '$lib/network/input-error';
import { pageUrl } from '$lib/ui/page-url';
import { isCutOff, languageNames, type Call, type Language, type Outcome } from '../call';
import { outcomeIn, stoppedBy } from '../outcome';
import { fetchPython, keepPython, type PythonFiles } from './python-files';

const say = defineMessages('sandbox', {
  loading: () => msg`Loading Python`,
  starting: () => msg`Starting Python`,
  notLoaded: () =>
    msg`Python could not be loaded. It needs a connection the first time that it is used, so check yours and try again. JavaScript works without one.`,
  cannotRun: (language: Language) =>
    msg`${languageNames[language]} programs cannot run in this browser, or the site’s host does not allow them. Your code is kept, and you can copy it to run elsewhere.`
});

/** For what the budget cannot count, such as one endless call of a library. */
const CALL_MS = 4000;
const START_MS = { python: 90_000, javascript: 15_000 };

/** Told what is being waited for, and nothing when the wait is over. */
export type Progress = (doing?: Message, share?: number) => void;

/**
 * Runs programs of one language apart from the site, one call at a time. It starts at its first call,
 * and again after a call that had to be cut off.
 */
export class Sandbox {
  readonly #language: Language;
  readonly #progress: Progress;
  readonly #closing = new AbortController();
  #frame?: HTMLIFrameElement;
  #port?: MessagePort;

  constructor(language: Language, progress: Progress) {
    [this.#language, this.#progress] = [language, progress];
  }

  /** It throws an `InputError` if the language cannot start, and an `AbortError` once the sandbox is closed. */
  readonly run = async (call: Call): Promise<Outcome> => {
    this.#closing.signal.throwIfAborted();
    this.#port ??= await this.#start();
    this.#port.postMessage(call);
    const reply = await this.#replyOn(this.#port, CALL_MS);
    const outcome = reply ? outcomeIn(reply.data, call) : stoppedBy('time');
    if (isCutOff(outcome.ending)) this.#end();
    return outcome;
  };

  close(): void {
    this.#closing.abort();
    this.#end();
  }

  /** The worker ends with its frame. */
  #end(): void {
    this.#frame?.remove();
    this.#port?.close();
    this.#frame = this.#port = undefined;
  }

  /** Nothing, if it does not come in time. */
  #replyOn(port: MessagePort, ms: number): Promise<MessageEvent | undefined> {
    const { signal } = this.#closing;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      const settle = (event?: MessageEvent): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', abort);
        resolve(event);
      };
      const timer = setTimeout(() => settle(), ms);
      signal.addEventListener('abort', abort);
      port.onmessage = settle;
    });
  }

  async #loadPython(): Promise<PythonFiles> {
    const { signal } = this.#closing;
    const report = (share: number): void =>
      void (signal.aborted || this.#progress(say.loading(), share));
    report(0);
    const files = await fetchPython(report, signal).catch(() => undefined);
    signal.throwIfAborted();
    if (!files) throw new InputError(say.notLoaded());
    this.#progress(say.starting());
    return files;
  }

  async #start(): Promise<MessagePort> {
    const files = this.#language === 'python' ? await this.#loadPython() : undefined;
    const { default: script } = await import('./worker.ts?bundled');
    this.#closing.signal.throwIfAborted();
    const { port1, port2 } = new MessageChannel();
    const frame = (this.#frame = document.createElement('iframe'));
    Object.assign(frame, { src: `${pageUrl()}sandbox.html`, hidden: true });
    frame.onload = () => frame.contentWindow?.[0]?.postMessage({ script, files }, '*', [port2]);
    document.body.append(frame);
    if ((await this.#replyOn(port1, START_MS[this.#language]))?.data !== true) {
      this.#end();
      throw new InputError(say.cannotRun(this.#language));
    }
    if (files) await keepPython(files);
    this.#closing.signal.throwIfAborted();
    this.#progress();
    return port1;
  }
}
