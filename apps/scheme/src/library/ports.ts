import type { Ref, StructType } from '@tricolor/heap';
import type { Source } from '../syntax/source';
import type { Store } from '../vm/store';

const BUFFER_CHARS = 16_384;

/** Where an output port's text goes. Without `drain`, it all stays in `text`. */
export class Sink {
  text = '';

  constructor(
    readonly drain?: (text: string) => void,
    private readonly unbuffered = false,
  ) {}

  write(text: string): void {
    this.text += text;
    if (this.unbuffered || this.text.length > BUFFER_CHARS) this.flush();
  }

  flush(): void {
    const { text, drain } = this;
    if (drain === undefined || text === '') return;
    this.text = '';
    drain(text);
  }
}

/** A binary port is a textual one whose characters are the bytes, so the two share all their machinery. */
export interface Port {
  readonly binary: boolean;
  readonly source?: Source;
  readonly sink?: Sink;
  /** Gives back what the operating system lent. */
  readonly release?: () => void;
  closed?: boolean;
}

/** Ties host objects to the heap: a heap object holds a key, and its finalizer closes the port and drops it. */
export class Ports {
  private readonly Handle: StructType<{ key: 'f64' }>;
  private readonly table = new Map<number, Port>();
  private nextKey = 0;

  constructor(private readonly store: Store) {
    this.Handle = store.heap.defineStruct('Port', { key: 'f64' });
  }

  add(port: Port): Ref {
    const { heap } = this.store;
    const key = this.nextKey++;
    this.table.set(key, port);
    const handle = heap.alloc(this.Handle);
    heap.setF64(handle, this.Handle.fields.key, key);
    heap.addFinalizer(handle, () => {
      this.table.delete(key);
      this.close(port);
    });
    return handle;
  }

  find(value: Ref): Port | undefined {
    const { store, Handle } = this;
    return store.is(value, Handle) ? this.table.get(store.heap.getF64(value, Handle.fields.key)) : undefined;
  }

  close(port: Port): void {
    if (port.closed) return;
    port.closed = true;
    try {
      port.sink?.flush();
    } finally {
      port.release?.();
    }
  }

  closeAll(): void {
    for (const port of this.table.values()) this.close(port);
  }
}
