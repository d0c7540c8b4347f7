import { AddressMap } from '../collector/address-map';
import type { PageAccount } from '../collector/contract';
import { type Address, FIXED } from '../collector/layout';
import { PAGE_BYTES, PAGE_WORDS } from '../collector/memory';
import type { Engine } from '../engine';
import { newBuffer } from '../region';
import type { Ref } from '../values';

/**
 * The old buffer is freed when the JavaScript engine next collects, which an idle program would never cause. V8 starts
 * a collection once buffers of 64 MiB have been made, so one that is never touched is made and dropped.
 */
const PROMPT_BYTES = 2 ** 27;
const WORTH_A_PROMPT_BYTES = 2 ** 22;

/**
 * Gives free pages back to the system. JavaScript cannot release a part of a buffer, so the heap moves to a fresh one,
 * in which only the pages in use are touched, and drops the old. No address changes.
 */
export class Trimming {
  /** 1 for each fixed object that `bytesOf` has given a view of. That of a pinned one is noted with its pin. */
  private readonly viewed = new AddressMap();

  constructor(private readonly engine: Engine) {}

  noteView(obj: Ref): void {
    const { memory, roots } = this.engine;
    if (!this.mayReplaceBuffer) return;
    if ((memory.words[obj] & FIXED) !== 0) {
      this.viewed.set(obj, 1);
      return;
    }
    const pin = roots.pins.get(obj);
    if (pin !== undefined) pin.isViewed = true;
  }

  /** A new fixed object may have the address of a dead one that had a view. */
  noteFixed(obj: Ref): void {
    if (this.viewed.get(obj) !== 0) this.viewed.set(obj, 0);
  }

  /** Returns the bytes that it has given back. It calls `onMoved` before the program's own code runs again. */
  trim(onMoved: () => void): number {
    const { engine } = this;
    const { plan, room } = engine;
    const { pageAccount, helpers } = plan;
    const helpersCanMove = !engine.collector.hasHelpers || helpers?.restartAround !== undefined;
    if (!this.mayReplaceBuffer || pageAccount === undefined || !helpersCanMove) return 0;
    return engine.pause(() => {
      engine.runCollection('exhaustive', 'collect');
      if (this.hasGoodView()) return 0;
      plan.compactHeap?.();
      room.sizing.shrinkToLiveData();
      const buffer = reserve(engine.memory.maxBytes, engine.collector.hasHelpers === true);
      const freedPages = buffer === undefined ? 0 : pageAccount.forgetFreePages();
      if (buffer === undefined || freedPages === 0) return 0;
      const move = (): void => {
        this.copyTo(new Int32Array(buffer, 0, engine.memory.words.length), pageAccount);
        engine.memory.moveTo(buffer);
        onMoved();
      };
      if (helpers?.restartAround === undefined) move();
      else helpers.restartAround(move);
      if (freedPages * PAGE_BYTES >= WORTH_A_PROMPT_BYTES) reserve(PROMPT_BYTES, false);
      return freedPages * PAGE_BYTES;
    }, true);
  }

  private get mayReplaceBuffer(): boolean {
    return this.engine.options.ownsMemory && !this.engine.shared;
  }

  /** After a full collection. It forgets the views of dead objects. */
  private hasGoodView(): boolean {
    const { engine, viewed } = this;
    viewed.drain()((obj, isViewed) => {
      if (isViewed && engine.findObject(obj) === obj && (engine.memory.words[obj] & FIXED) !== 0)
        viewed.set(obj, 1);
    });
    return viewed.size > 0 || [...engine.roots.pins.values()].some((pin) => pin.isViewed);
  }

  /** A page of zeros is left untouched, as most of the side tables are. */
  private copyTo(target: Int32Array, pages: PageAccount): void {
    const { words, firstPage } = this.engine.memory;
    const copy = (start: Address, end: Address): void => {
      for (let page = start; page < end; page += PAGE_WORDS) {
        let at = page;
        while (at < page + PAGE_WORDS && words[at] === 0) at++;
        if (at < page + PAGE_WORDS) target.set(words.subarray(at, page + PAGE_WORDS), at);
      }
    };
    copy(0, firstPage * PAGE_WORDS);
    pages.forEachRun(copy);
  }
}

/** A system that cannot spare the address space leaves the heap where it is. */
function reserve(byteLength: number, shared: boolean): ArrayBufferLike | undefined {
  try {
    return newBuffer(byteLength, shared);
  } catch {
    return undefined;
  }
}
