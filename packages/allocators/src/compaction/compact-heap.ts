import { isRef, type Ref } from '@tricolor/heap';
import {
  type Address,
  type BasicPlan,
  endSlot,
  firstSlot,
  isObjectHeader,
  PAGE_WORDS,
  sizeOf,
} from '@tricolor/heap/collector';
import type { BlockPool } from '../block-pool';
import { vacate } from '../gap-list';
import type { Forwarding } from './forwarding';
import { NewLayout, type OldRun, packedEndOf } from './new-layout';
import type { Packing } from './packing';

/**
 * Compacts the whole heap in place, large objects too, for `Plan.compactHeap`. It needs no free page. Objects slide
 * down through the runs of their own owner, and then the runs slide down the heap. Both keep their order, and step
 * over what is pinned or fixed.
 *
 *   before:    | a . a . |       | large |   | . . a . |   | b . . b |
 *   packed:    | a a a   |       | large |                 | b b |
 *   gathered:  | a a a   | large | b b |
 *
 * Call it in a pause, straight after a collection of the whole heap. The plan must hold no address of its own.
 */
export function compactHeap(plan: BasicPlan, pool: BlockPool): void {
  const { host } = plan;
  const { memory } = pool;
  host.phase('compact heap', () => {
    const pinned = host.roots.pinned();
    for (const space of plan.spaces) space.settle?.();
    for (const packing of pool.packings.values()) packing.forget();
    const layout = new NewLayout(pool, pinned);
    const { runs, forwarding } = layout;
    const update = (obj: Ref): Ref => forwarding.shifted(forwarding.packed(obj)) as Ref;
    host.roots.update(update);
    host.references.relocate(update, 'before');
    for (const old of runs) updateAndPack(memory.words, old, forwarding);
    layout.forEachHole((start, end) => vacate(memory, start, end));
    for (const old of runs) if (old.packing) pool.release(old.run, true);
    for (const old of runs) if (old.packing) shift(pool, old, old.packing, forwarding.shifted(old.run));
    if (memory.poisons) for (const old of runs) poisonFreePages(pool, old);
    for (const packing of pool.packings.values()) packing.finish?.();
  });
}

/** Objects that lie side by side before and after are moved in one go. */
function updateAndPack(words: Int32Array, { run, end, cellWords }: OldRun, forwarding: Forwarding): void {
  let rowStart = 0;
  let rowEnd = 0;
  let distance = 0;
  for (let obj = run; obj < end; ) {
    if (!isObjectHeader(words[obj])) {
      obj += sizeOf(words, obj);
      continue;
    }
    for (let slot = firstSlot(words, obj), last = endSlot(words, obj); slot < last; slot++)
      if (isRef(words[slot])) words[slot] = forwarding.shifted(forwarding.packed(words[slot]));
    const itsDistance = obj - forwarding.packed(obj);
    if (obj !== rowEnd || itsDistance !== distance) {
      moveDown(words, rowStart, rowEnd, distance);
      rowStart = obj;
      distance = itsDistance;
    }
    obj = rowEnd = obj + (cellWords || sizeOf(words, obj));
  }
  moveDown(words, rowStart, rowEnd, distance);
}

function moveDown(words: Int32Array, start: Address, end: Address, distance: number): void {
  if (distance === 0) return;
  // A loop beats the call into `copyWithin` for a few words.
  if (end - start > 32) words.copyWithin(start - distance, start, end);
  else for (let at = start; at < end; at++) words[at - distance] = words[at];
}

/** Moves a packed run to its new pages, and gives it back to its owner. */
function shift(pool: BlockPool, old: OldRun, packing: Packing, run: Address): void {
  const { words } = pool.memory;
  const end = run + packedEndOf(old) - old.run;
  if (end === run) return;
  moveDown(words, old.run, packedEndOf(old), old.run - run);
  pool.acquireAt(old.owner, run, end);
  if (old.cellWords > 0) pool.setTag(run, old.tag);
  let liveWords = 0;
  let gap = run;
  for (let obj = run; obj < end; ) {
    const sizeWords = sizeOf(words, obj);
    if (!isObjectHeader(words[obj])) {
      obj += sizeWords;
      continue;
    }
    if (gap < obj) packing.noteGap?.(gap, obj);
    packing.noteObject?.(obj, sizeWords);
    liveWords += sizeWords;
    obj = gap = obj + (old.cellWords || sizeWords);
  }
  if (gap < end) packing.noteGap?.(gap, end);
  packing.adopt(run, liveWords);
}

function poisonFreePages(pool: BlockPool, { run, end }: OldRun): void {
  for (let page = run; page < end; page += PAGE_WORDS)
    if (pool.runOf(page) === 0) pool.memory.poison(page, page + PAGE_WORDS);
}
