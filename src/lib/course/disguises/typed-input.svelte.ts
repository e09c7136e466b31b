import type { Messages } from '$lib/messages/message';
import { faultOf } from '$lib/network/input-error';
import { recall, remember } from '$lib/ui/tab-memory';
import { onMount, untrack } from 'svelte';

type Readers = typeof import('./read-input');

/** A figure's text box, and the last value that could be read from it. The tab keeps the text. */
export class TypedInput<Value> {
  text: string;
  value: Value;
  fault = $state.raw<Messages>();
  past = $state.raw<string[]>([]);
  future = $state.raw<string[]>([]);
  /** The text that `value` or `fault` is about. */
  #read: string;

  constructor(
    fact: 'grid' | 'arcs',
    example: { text: string; value: Value },
    read: (readers: Readers, text: string) => Value
  ) {
    this.text = $state(example.text);
    this.value = $state.raw(example.value);
    this.#read = $state(example.text);
    onMount(() => {
      if (this.text === example.text) this.text = recall(fact) || example.text;
    });
    $effect(() => {
      const { text } = this;
      remember(fact, text);
      if (text === untrack(() => this.#read)) return;
      // The readers are as large as the rest of the lesson's scripts, and most visits need none.
      import('./read-input').then((readers) => {
        if (text !== this.text) return;
        try {
          this.put(read(readers, text), text);
        } catch (error) {
          [this.fault, this.#read] = [faultOf(error).message, text];
        }
      });
    });
  }

  get isBusy(): boolean {
    return this.text !== this.#read;
  }

  /** Call it before the figure writes over the text, so that Undo can bring that back. */
  keep(): void {
    [this.past, this.future] = [[this.text, ...this.past].slice(0, 50), []];
  }

  undo(): void {
    [this.future, [this.text, ...this.past]] = [[this.text, ...this.future], this.past];
  }

  redo(): void {
    [this.past, [this.text, ...this.future]] = [[this.text, ...this.past], this.future];
  }

  put(value: Value, text: string): void {
    [this.value, this.text, this.#read, this.fault] = [value, text, text, undefined];
  }
}
