import type { Ref } from '@tricolor/heap';
import {
  type Address,
  type Barriers,
  HEADER_TAG,
  type Memory,
  type WriteBarrier,
} from '@tricolor/heap/collector';
import { AGE } from './header';
import type { RangeLog } from './range-log';
import type { Replicas } from './replicas';
import type { Verdicts } from './verdicts';

/** Sees every store. Between cycles, one into an object with no age costs two loads and a branch. */
class StoreBarrier implements WriteBarrier {
  readonly trap = HEADER_TAG;

  constructor(
    private readonly memory: Memory,
    private readonly isCycling: Address,
    private readonly replicas: Replicas,
    private readonly verdicts: Verdicts,
    private readonly log: RangeLog,
  ) {}

  write(obj: Ref, slot: Address, value: Ref): void {
    const { words } = this.memory;
    if (((words[obj] & AGE) | words[this.isCycling]) !== 0) this.note(obj, slot, slot + 1);
    words[slot] = value;
  }

  writeScalars(obj: Ref, start: Address, end: Address): void {
    const { words } = this.memory;
    if (((words[obj] & AGE) | words[this.isCycling]) !== 0) this.note(obj, start, end);
  }

  willWrite(obj: Ref): void {
    if ((this.memory.words[obj] & AGE) !== 0) this.verdicts.beforeWrite(obj);
  }

  wrote(obj: Ref, slot: Address): void {
    if (this.memory.words[this.isCycling] !== 0 && !this.replicas.isOpen(obj))
      this.log.add(obj, slot, slot + 1);
  }

  /** An entry may come before its store, since the log is handed over only at a safepoint. */
  private note(obj: Ref, start: Address, end: Address): void {
    if (start === end) return;
    this.willWrite(obj);
    if (this.memory.words[this.isCycling] !== 0 && !this.replicas.isOpen(obj)) this.log.add(obj, start, end);
  }
}

export function storeBarriers(...parts: ConstructorParameters<typeof StoreBarrier>): Barriers {
  const write = new StoreBarrier(...parts);
  return { write, writeScalars: (obj, start, end): void => write.writeScalars(obj, start, end) };
}
