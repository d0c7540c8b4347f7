import { InvalidArgumentError } from '@tricolor/heap';
import { MIN_OBJECT_WORDS, PAGE_SHIFT, PAGE_WORDS, show } from '@tricolor/heap/collector';

const MAX_REQUEST_WORDS = 2 ** 30;

/** Refuses a size that would break the alignment of later cells, or leave no room for a free cell's links. */
export function checkSize(sizeWords: number, maxWords: number = MAX_REQUEST_WORDS): void {
  if ((sizeWords & ~1) !== sizeWords || sizeWords < MIN_OBJECT_WORDS || sizeWords > maxWords) {
    throw new InvalidArgumentError(
      `A size must be an even number of words from ${MIN_OBJECT_WORDS} to ${maxWords}, not ${show(sizeWords)}.`,
    );
  }
}

export function pagesFor(sizeWords: number): number {
  return (sizeWords + PAGE_WORDS - 1) >> PAGE_SHIFT;
}
