import type { Ref } from '@tricolor/heap';
import { AddressMap, IntList } from '@tricolor/heap/collector';

/** An object takes four words at least, so each has a bit of its own among the 32 for 128 words. */
const BIT_SHIFT = 2;
const WORD_SHIFT = 7;
const PAGE_SHIFT = 11;
const PAGE_WORDS = 1 << (PAGE_SHIFT - WORD_SHIFT);

/** A set of objects, as a bitmap for each page that has any. Objects that are met in a row mostly share a page. */
export class AddressSet {
  private readonly bits = new IntList();
  /** By a page's number plus 1: where its bits end. */
  private readonly ends = new AddressMap();
  private page = -1;
  private start = 0;

  has(obj: Ref): boolean {
    return (this.bits.at(this.wordOf(obj)) & (1 << (obj >> BIT_SHIFT))) !== 0;
  }

  add(obj: Ref): void {
    const word = this.wordOf(obj);
    this.bits.set(word, this.bits.at(word) | (1 << (obj >> BIT_SHIFT)));
  }

  private wordOf(obj: Ref): number {
    if (obj >> PAGE_SHIFT !== this.page) this.turnTo(obj >> PAGE_SHIFT);
    return this.start + ((obj >> WORD_SHIFT) & (PAGE_WORDS - 1));
  }

  private turnTo(page: number): void {
    const { bits, ends } = this;
    if (ends.get(page + 1) === 0) {
      for (let word = 0; word < PAGE_WORDS; word++) bits.push(0);
      ends.set(page + 1, bits.length);
    }
    this.page = page;
    this.start = ends.get(page + 1) - PAGE_WORDS;
  }
}
