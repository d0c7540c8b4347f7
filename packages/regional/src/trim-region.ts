import type { BlockPool } from '@tricolor/allocators';
import { type Address, isObjectHeader, PAGE_WORDS, sizeOf, writeFiller } from '@tricolor/heap/collector';

/**
 * Frees the empty pages of a region in which each gap is one filler. The pieces that are left are regions of their
 * own, each tagged with the words in its objects.
 *
 *   | page: object, filler... | ...filler... | ...filler, object |   -->   | region | free | region |
 */
export function trimRegion(pool: BlockPool, region: Address): void {
  const { words } = pool.memory;
  const end = pool.endOf(region);
  let piece = region;
  let liveWords = 0;
  for (let start = region, next = region; start < end; start = next) {
    next = start + sizeOf(words, start);
    if (isObjectHeader(words[start])) {
      liveWords += next - start;
      continue;
    }
    const emptyStart = (start + PAGE_WORDS - 1) & -PAGE_WORDS;
    const emptyEnd = next & -PAGE_WORDS;
    if (emptyStart >= emptyEnd) continue;
    writeFiller(words, start, emptyStart);
    writeFiller(words, emptyEnd, next);
    if (emptyEnd < end) pool.split(piece, emptyEnd);
    if (emptyStart > piece) {
      pool.split(piece, emptyStart);
      pool.setTag(piece, liveWords);
    }
    pool.release(emptyStart);
    piece = emptyEnd;
    liveWords = 0;
  }
  if (piece < end) pool.setTag(piece, liveWords);
}
