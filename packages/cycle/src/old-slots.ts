/* Walks of the old objects that can stop at any point, and let the program run. Each yields its work, in words. */
import type { BlockPool } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type Address, endSlot, firstSlot, IntList, PAGE_WORDS } from '@tricolor/heap/collector';

/** What it costs to look at a run. */
export const RUN_WORDS = 32;
/** A walk can stop after this many slots, or this many free pages. */
const PIECE_SLOTS = 512;
const PIECE_PAGES = 32;

/** The runs of a pool that may change between two of them. A stretch of free pages gives 0, and a run that is new may be left out. */
export function* runsOf(pool: BlockPool): Generator<Address, void> {
  const { memory } = pool;
  for (let address = memory.firstPage * PAGE_WORDS; address < memory.endPage * PAGE_WORDS; ) {
    const limit = Math.min(address + PIECE_PAGES * PAGE_WORDS, memory.endPage * PAGE_WORDS);
    while (address < limit && pool.runOf(address) !== address) address += PAGE_WORDS;
    const run = address < limit ? address : 0;
    if (run !== 0) address = pool.endOf(run);
    yield run;
  }
}

/** Passes the slots of all old objects to `scan`, which returns its work. None may move or be freed meanwhile. */
export function* scanOldSlots(
  pool: BlockPool,
  forEachOld: (run: Address, visit: (obj: Ref) => void) => void,
  scan: (start: Address, end: Address) => number,
): Generator<number, void> {
  const objects = new IntList<Ref>();
  /** Where it is in the last of those objects, if it has begun that. */
  let nextSlot = 0;
  const scanPiece = (): number => {
    const { words } = pool.memory;
    let work = 0;
    while (work < PIECE_SLOTS && objects.length > 0) {
      const obj = objects.at(objects.length - 1);
      const start = nextSlot || firstSlot(words, obj);
      const end = endSlot(words, obj);
      const stop = Math.min(start + PIECE_SLOTS, end);
      work += 1 + scan(start, stop);
      nextSlot = stop < end ? stop : 0;
      if (stop === end) objects.pop();
    }
    return work;
  };
  const add = (obj: Ref): void => objects.push(obj);
  for (const run of runsOf(pool)) {
    if (run !== 0) forEachOld(run, add);
    yield RUN_WORDS + objects.length;
    while (objects.length > 0) yield scanPiece();
  }
}
