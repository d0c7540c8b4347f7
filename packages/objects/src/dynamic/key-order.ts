import type { ItemStack } from '../graph/item-stack';
import type { Packed } from '../values/packed';

const MAX_ARRAY_INDEX = 2 ** 32 - 2;
const ZERO = 0x30;

/**
 * The order that `JSON.parse` gives the keys at every other item from `first` on: those that are array indexes
 * first, lowest first, and then the others as they come. It is `null` if they are in that order already.
 */
export function jsonOrderOf(items: ItemStack, first: number, count: number): number[] | null {
  const { strings } = items.runtime.primitives;
  const ranks: number[] = [];
  let isSorted = true;
  for (let i = 0; i < count; i++) {
    ranks.push(rankOf(strings.unpack(items.raw(first + 2 * i))));
    if (i > 0 && ranks[i] < ranks[i - 1]) isSorted = false;
  }
  return isSorted ? null : [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]);
}

/** The array index that a key spells, or one more than any. */
function rankOf({ narrow, length, words }: Packed): number {
  const other = MAX_ARRAY_INDEX + 1;
  if (!narrow || length === 0 || (length > 1 && (words[0] & 0xff) === ZERO)) return other;
  let index = 0;
  for (let i = 0; i < length && index < other; i++) {
    const digit = ((words[i >> 2] >>> (i << 3)) & 0xff) - ZERO;
    index = digit >= 0 && digit <= 9 ? 10 * index + digit : other;
  }
  return Math.min(index, other);
}
