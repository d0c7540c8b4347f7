import type { Ref } from '@tricolor/heap';
import { IntList, MarkStack, type Memory } from '@tricolor/heap/collector';

/**
 * A thread's stack in a parallel trace, for at most `capacity` objects. Further ones overflow as those of a `MarkStack`
 * do, and come back when it runs empty. The pieces of an array, which are negative, always go on the stack.
 */
export class BoundedStack extends IntList {
  readonly overflow: MarkStack;

  constructor(
    memory: Memory,
    private readonly capacity: number,
  ) {
    super();
    this.overflow = new MarkStack(memory, 0);
  }

  override get byteLength(): number {
    return super.byteLength + this.overflow.byteLength;
  }

  override push(entry: number): void {
    if (entry < 0 || this.length < this.capacity) super.push(entry);
    else this.overflow.push(entry as Ref);
  }

  override pop(): number {
    const entry = super.pop();
    const recovered = this.length === 0 ? this.overflow.pop() : 0;
    if (recovered !== 0) super.push(recovered);
    return entry;
  }
}
