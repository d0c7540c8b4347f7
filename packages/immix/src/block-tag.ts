/*
 * A block's tag counts its marked lines and the words of the objects that have survived in them.
 *
 *   | TOUCHED | marked lines: 12 bits | live words: 16 bits |
 */

/** The block has new objects, or is being evacuated, so the next collection counts it again. */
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
