import { isRef, type Ref } from '@tricolor/heap';
import {
  type Address,
  type BasicPlan,
  endSlot,
  firstSlot,
  isObjectHeader,
  PAGE_SHIFT,
  PAGE_WORDS,
  sizeOf,
} from '@tricolor/heap/collector';
import type { BlockPool } from '../block-pool';
import { vacate } from '../gap-list';
import { type Forwarding, SPAN_SHIFT } from './forwarding';
import { moveDown, type OldRun, Packer, packedEndOf } from './packer';
import { Slide } from './slide';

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
  const { packings } = pool;
  host.phase('compact heap', () => {
    const packer = new Packer(pool, host.roots.pinned());
    const { forwarding } = packer;
    const runs: OldRun[] = [];
    for (const space of plan.spaces) if (packings.get(space.owner)?.marks === undefined) space.settle?.();
    for (const packing of packings.values()) packing.forget();
    pool.forEachRun((run, end, owner) => runs.push(packer.add(run, end, owner)));
    gather(pool, runs, packer);
    for (const old of runs) settle(pool, old, packer);
    const update = (obj: Ref): Ref => forwarding.addressOf(obj) as Ref;
    host.roots.update(update);
    host.references.relocate(update, 'after');
    for (const packing of packings.values()) packing.finish?.();
  });
}

/** Slides the packed runs down the heap, which joins the free pages up, and gives them back to their owners. */
function gather(pool: BlockPool, runs: readonly OldRun[], { forwarding, liveWords }: Packer): void {
  const { words, firstPage, endPage } = pool.memory;
  const slide = new Slide();
  slide.add(firstPage * PAGE_WORDS, endPage * PAGE_WORDS);
  for (const { run, packing } of runs) if (packing !== undefined) pool.release(run, true);
  for (const old of runs) {
    const { run, packing } = old;
    const end = packedEndOf(old);
    if (old.isAnchored) slide.stepOver(run, end);
    if (packing === undefined || end === run) continue;
    const distance = old.isAnchored ? 0 : run - slide.place(end - run);
    forwarding.setShift(run, end, distance);
    moveDown(words, run, end, distance);
    if (packing.marks !== undefined) moveMarks(words, packing.marks.base, run, end, distance);
    pool.acquireAt(old.owner, run - distance, end - distance);
    if (old.cellWords > 0) pool.setTag(run - distance, old.tag);
    packing.adopt(run - distance, sumOver(liveWords, run, end));
  }
}

function moveMarks(words: Int32Array, marks: Address, run: Address, end: Address, distance: number): void {
  const [from, to] = [marks + (run >> SPAN_SHIFT), marks + (end >> SPAN_SHIFT)];
  moveDown(words, from, to, distance >> SPAN_SHIFT);
  words.fill(0, Math.max(from, to - (distance >> SPAN_SHIFT)), to);
}

/** Once all has moved: frees the gaps of a run, and updates the references in it. */
function settle(pool: BlockPool, old: OldRun, { forwarding, hasSlots }: Packer): void {
  const { memory } = pool;
  const packedEnd = packedEndOf(old);
  const distance = forwarding.shiftOf(old.run);
  for (const { top, end } of old.stretches) {
    const [gap, gapEnd] = [top - distance, Math.min(end, packedEnd) - distance];
    if (gap === gapEnd) continue;
    vacate(memory, gap, gapEnd);
    old.packing?.noteGap?.(gap, gapEnd);
  }
  if (sumOver(hasSlots, old.run, packedEnd) > 0)
    updateSlots(memory.words, old.run - distance, packedEnd - distance, forwarding);
  for (let page = old.run; memory.poisons && page < old.end; page += PAGE_WORDS)
    if (pool.runOf(page) === 0) memory.poison(page, page + PAGE_WORDS);
}

function updateSlots(words: Int32Array, run: Address, end: Address, forwarding: Forwarding): void {
  for (let obj = run; obj < end; obj += sizeOf(words, obj)) {
    if (!isObjectHeader(words[obj])) continue;
    for (let slot = firstSlot(words, obj), last = endSlot(words, obj); slot < last; slot++)
      if (isRef(words[slot])) words[slot] = forwarding.addressOf(words[slot]);
  }
}

function sumOver(byPage: Int32Array | Uint8Array, start: Address, end: Address): number {
  let sum = 0;
  for (let page = start >> PAGE_SHIFT; page < end >> PAGE_SHIFT; page++) sum += byPage[page];
  return sum;
}
