/*
 * A block's tag holds what the last sweep found in it, which is nothing for a block taken since.
 *
 *   | TOUCHED | marked lines: 12 bits | live words: 16 bits |
 */

/** Objects have been allocated or freed in the block since that sweep. */
export const TOUCHED = 1 << 30;

export function tagOf(liveWords: number, markedLines: number): number {
  return (markedLines << 16) | liveWords;
}

export function liveWordsOf(tag: number): number {
  return tag & 0xffff;
}

export function markedLinesOf(tag: number): number {
  return (tag >> 16) & 0xfff;
}
