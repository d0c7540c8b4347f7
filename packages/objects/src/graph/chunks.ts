import type { Runtime } from '../runtime';
import { Walker, walk } from './walker';

/** After a collection each object is numbered anew. So a chunk is made ahead for this many, and the time stays linear. */
const OBJECTS_PER_CHUNK = 2 ** 15;

/** Turns a walk into bytes or text. */
export interface Encoder<Chunk> {
  /** Goes on until it has a chunk, and tells if the walk has more. */
  run(walker: Walker): boolean;
  /** Takes what it has so far. */
  take(): Chunk;
}

/** The chunks of a value, made as they are asked for. The program may use the heap in between. */
export class Chunks<Chunk> implements IterableIterator<Chunk> {
  readonly #runtime: Runtime;
  readonly #encoder: Encoder<Chunk>;
  readonly #walker: Walker;
  readonly #ready: Chunk[] = [];
  #hasMore = true;

  constructor(runtime: Runtime, value: unknown, isTree: boolean, encoder: Encoder<Chunk>) {
    this.#runtime = runtime;
    this.#encoder = encoder;
    const raw = runtime.rawOf(value);
    this.#walker = new Walker(runtime, isTree);
    this.#walker.push(raw);
    this.#walker.protect();
    runtime.abandoned.register(this, this.#walker);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Chunk> {
    if (this.#ready.length === 0 && this.#hasMore) this.#refill();
    return this.#ready.length === 0
      ? { done: true, value: undefined }
      : { done: false, value: this.#ready.pop() as Chunk };
  }

  return(): IteratorResult<Chunk> {
    this.#hasMore = false;
    this.#ready.length = 0;
    this.#walker.dispose();
    return { done: true, value: undefined };
  }

  #refill(): void {
    const [encoder, walker, ready] = [this.#encoder, this.#walker, this.#ready];
    try {
      this.#runtime.handles.checkOpen();
      do {
        this.#hasMore = encoder.run(walker);
        ready.push(encoder.take());
      } while (this.#hasMore && ready.length * OBJECTS_PER_CHUNK < walker.objectCount);
    } catch (error) {
      this.return();
      throw error;
    }
    ready.reverse();
    if (this.#hasMore) walker.protect();
    else walker.dispose();
  }
}

/** All chunks of a value at once. */
export function allChunks<Chunk>(
  runtime: Runtime,
  value: unknown,
  isTree: boolean,
  encoder: Encoder<Chunk>,
): Chunk[] {
  const raw = runtime.rawOf(value);
  return walk(
    runtime,
    isTree,
    (sink) => sink.push(raw),
    (walker) => {
      const chunks: Chunk[] = [];
      for (let hasMore = true; hasMore; chunks.push(encoder.take())) hasMore = encoder.run(walker);
      return chunks;
    },
  );
}
