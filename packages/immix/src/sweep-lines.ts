import type { Ref } from '@tricolor/heap';
import { type Address, type Memory, sizeOf } from '@tricolor/heap/collector';
import type { LineTable } from './line-table';

/** A word of marks covers this many words of the heap, which are two lines. */
const SPAN_WORDS = 64;

/** The object of the lowest bit that is set in a word of the marks. */
export function lowestOf(markWord: number, bits: number): Ref {
  return highestOf(markWord, bits & -bits);
}

function highestOf(markWord: number, bits: number): Ref {
  return (markWord * SPAN_WORDS + 2 * (31 - Math.clz32(bits))) as Ref;
}

/**
 * Takes the dead objects of a block out of its marks and its lines, and tells if there was one. It never reads a dead
 * object. From one of them up to the next survivor, it counts the lines anew from the survivors in them, so a row of
 * dead objects costs as little as a row of live ones.
 */
export function sweepLines(
  memory: Memory,
  lines: LineTable,
  marks: Address,
  dead: Address,
  block: Address,
  end: Address,
): boolean {
  const { words } = memory;
  let hasFreed = false;
  let isStale = false;
  let latest = 0;
  for (let at = block >> 6; at < end >> 6; at++) {
    const deadBits = words[dead + at];
    const liveBits = words[marks + at] & ~deadBits;
    if (deadBits !== 0 || isStale) {
      const [start, stop] = [at * SPAN_WORDS, (at + 1) * SPAN_WORDS];
      const reach = latest === 0 ? 0 : Math.min(latest + sizeOf(words, latest), stop);
      words[marks + at] = liveBits;
      lines.clearMarked(start, stop);
      if (reach > start) lines.mark(start, reach - start);
      else latest = 0;
      for (let bits = liveBits; bits !== 0; bits &= bits - 1) {
        const obj = lowestOf(at, bits);
        lines.mark(obj, Math.min(sizeOf(words, obj), stop - obj));
      }
      hasFreed = true;
      isStale = Math.clz32(liveBits) >= Math.clz32(deadBits);
    }
    if (liveBits !== 0) latest = highestOf(at, liveBits);
  }
  return hasFreed;
}
