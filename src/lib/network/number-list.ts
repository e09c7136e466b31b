/** Only a chunk this large goes back to the system when it is freed. A short list needs no whole one. */
const [BITS, FIRST] = [17, 1024];
const CHUNK = 2 ** BITS;

/** Empties some arrays, and frees their memory now and not at the next full collection. */
export const free = (arrays: ArrayBufferView[]): void =>
  void structuredClone(null, { transfer: arrays.map(({ buffer }) => buffer as ArrayBuffer) });

/** Millions of numbers in little memory: they lie in typed chunks, which growing never copies. */
export class NumberList {
  length = 0;
  readonly #Chunk: Int32ArrayConstructor | Float64ArrayConstructor;
  readonly #chunks: (Int32Array | Float64Array)[] = [];

  constructor(Chunk: Int32ArrayConstructor | Float64ArrayConstructor) {
    this.#Chunk = Chunk;
  }

  push(value: number): void {
    const place = this.length++ % CHUNK;
    if (!place) this.#chunks.push(new this.#Chunk(this.length > 1 ? CHUNK : FIRST));
    if (this.length === FIRST) {
      const [first] = this.#chunks;
      (this.#chunks[0] = new this.#Chunk(CHUNK)).set(first);
    }
    this.#chunks[this.#chunks.length - 1][place] = value;
  }

  release(): void {
    free(this.#chunks.splice(0));
    this.length = 0;
  }

  at(index: number): number {
    return this.#chunks[index >> BITS][index % CHUNK];
  }
}
