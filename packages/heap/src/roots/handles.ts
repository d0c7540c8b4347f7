import type { Root } from '../api';
import { HeapStateError, ReleasedRootError } from '../errors';
import { isRef, type Ref } from '../values';

const RELEASED = -1;
const DISPOSED = -2;

class Handle implements Root {
  constructor(
    private readonly table: Handle[],
    /** The place in `table`, or why there is none. */
    public index: number,
    public value: Ref,
  ) {}

  get(): Ref {
    if (this.index < 0) this.refuse();
    return this.value;
  }

  set(value: Ref): void {
    if (this.index < 0) this.refuse();
    this.value = (value | 0) as Ref;
  }

  release(): void {
    if (this.index === DISPOSED) return;
    if (this.index === RELEASED) this.refuse();
    const last = this.table.pop() as Handle;
    if (last !== this) {
      this.table[this.index] = last;
      last.index = this.index;
    }
    this.index = RELEASED;
  }

  private refuse(): never {
    if (this.index === DISPOSED) throw new HeapStateError('The heap of this root is disposed.');
    throw new ReleasedRootError('This root was released, and cannot be used or released again.');
  }
}

/** Roots that last until the program releases them. */
export class Handles {
  private readonly table: Handle[] = [];

  create(value: Ref): Root {
    const handle = new Handle(this.table, this.table.length, (value | 0) as Ref);
    this.table.push(handle);
    return handle;
  }

  update(update: (ref: Ref) => Ref): void {
    for (const handle of this.table) if (isRef(handle.value)) handle.value = update(handle.value);
  }

  dispose(): void {
    for (const handle of this.table) handle.index = DISPOSED;
  }
}
