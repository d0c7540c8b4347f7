import { type Address, MARKED, PAGE_WORDS, parseObjects, sizeOf } from '@tricolor/heap/collector';
import type { BlockPool } from './block-pool';

/**
 * Keeps the objects of a run that have `MARKED`, which it takes off. Pages with none go back to the pool, and each
 * piece between them becomes a run, which `keep` gets with its live words. `free` gets the gaps in those pieces.
 *
 *   | page: object, dead... | ...dead... | ...dead, object |   -->   | run | free | run |
 */
export function trimRun(
  pool: BlockPool,
  run: Address,
  free: (start: Address, end: Address) => void,
  keep: (piece: Address, liveWords: number) => void,
): void {
  const { words } = pool.memory;
  const runEnd = pool.endOf(run);
  let [piece, gap, liveWords] = [run, run, 0];
  const closeGap = (end: Address): void => {
    const holeStart = (gap + PAGE_WORDS - 1) & -PAGE_WORDS;
    const holeEnd = end & -PAGE_WORDS;
    if (holeStart < holeEnd) {
      if (holeEnd < runEnd) pool.split(piece, holeEnd);
      if (holeStart > piece) {
        pool.split(piece, holeStart);
        keep(piece, liveWords);
      }
      pool.release(holeStart);
      free(gap, holeStart);
      [piece, gap, liveWords] = [holeEnd, holeEnd, 0];
    }
    free(gap, end);
  };
  parseObjects(words, run, runEnd, (obj) => {
    if ((words[obj] & MARKED) === 0) return;
    words[obj] &= ~MARKED;
    closeGap(obj);
    gap = obj + sizeOf(words, obj);
    liveWords += gap - obj;
  });
  closeGap(runEnd);
  if (piece < runEnd) keep(piece, liveWords);
}
