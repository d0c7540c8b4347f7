import type { Ref } from '@tricolor/heap';
import { type Address, type Memory, OLD } from '@tricolor/heap/collector';
import { isYoung, type RememberedSet, type SlotVisitor } from './remembered-set';
import { SlotLog } from './slot-log';

/** What the remembered sets that keep a log outside the heap have in common. */
export abstract class LoggingSet implements RememberedSet {
  readonly trap = OLD;
  protected readonly log = new SlotLog();

  constructor(protected readonly memory: Memory) {}

  get externalBytes(): number {
    return this.log.byteLength;
  }

  clear(): void {
    this.drain(() => {});
  }

  wrote(obj: Ref, slot: Address, _old: Ref, value: Ref): void {
    if (isYoung(this.memory.words, value)) this.record(obj, slot);
  }

  flush(send: (item: number) => void): void {
    this.drain((obj, start) => {
      send(obj);
      send(start);
    });
  }

  abstract write(obj: Ref, slot: Address, value: Ref): void;
  abstract record(obj: Ref, slot: Address): void;
  abstract drain(visit: SlotVisitor): void;
  abstract covers(obj: Ref, slot: Address): boolean;
}
