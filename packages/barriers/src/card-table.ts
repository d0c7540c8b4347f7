import type { Ref } from '@tricolor/heap';
import {
  type Address,
  endSlot,
  firstSlot,
  IntList,
  isObjectHeader,
  OLD,
  PAGE_WORDS,
  sizeOf,
} from '@tricolor/heap/collector';
import type { Barrier, BarrierSite, RememberedSet, SlotVisitor } from './remembered-set';

/** A card is 512 bytes. */
const CARD_SHIFT = 7;
const CARD_WORDS = 1 << CARD_SHIFT;

/**
 * Dirties the card of every reference slot that is written in an old object, whatever the value.
 *
 * The crossing map has, for each card, the address of an object or filler at or before the card's first word.
 * Allocation only ever splits fillers, so an entry holds until old objects are freed. Entries are filled in
 * when a dirty card first needs them, which leaves promotion with nothing to do.
 */
class CardTable implements RememberedSet {
  readonly trap = OLD;
  readonly externalBytes = 0;
  private readonly cards: number;
  private readonly crossings: Address;

  constructor(private readonly site: BarrierSite) {
    const count = (site.memory.maxPages * PAGE_WORDS) >> CARD_SHIFT;
    this.cards = site.memory.reserveBytes(count);
    this.crossings = site.memory.reserveWords(count);
  }

  write(obj: Ref, slot: Address, value: Ref): void {
    this.site.memory.words[slot] = value;
    this.record(obj, slot);
  }

  wrote(obj: Ref, slot: Address): void {
    this.record(obj, slot);
  }

  record(_obj: Ref, slot: Address): void {
    this.site.memory.bytes[this.cards + (slot >> CARD_SHIFT)] = 1;
  }

  drain(visit: SlotVisitor): void {
    const { words, bytes } = this.site.memory;
    // The search comes first and whole: the visitor promotes objects, and dirties cards again.
    const dirty = new IntList();
    for (let card = 0, count = this.count; card < count; card++) {
      if ((card & 3) === 0 && words[(this.cards + card) >> 2] === 0) card += 3;
      else if (bytes[this.cards + card] !== 0) dirty.push(card);
    }
    if (dirty.length > 0) this.site.settle();
    for (let i = 0; i < dirty.length; i++) bytes[this.cards + dirty.at(i)] = 0;
    for (let i = 0; i < dirty.length; i++) this.scanCard(dirty.at(i), visit);
  }

  clear(): void {
    const { words, bytes } = this.site.memory;
    bytes.fill(0, this.cards, this.cards + this.count);
    words.fill(0, this.crossings, this.crossings + this.count);
  }

  covers(_obj: Ref, slot: Address): boolean {
    return this.site.memory.bytes[this.cards + (slot >> CARD_SHIFT)] !== 0;
  }

  private get count(): number {
    return (this.site.memory.endPage * PAGE_WORDS) >> CARD_SHIFT;
  }

  private scanCard(card: number, visit: SlotVisitor): void {
    const { words } = this.site.memory;
    const start = card << CARD_SHIFT;
    const end = start + CARD_WORDS;
    let address = this.parseStart(card);
    while (address < end) {
      const next = address + sizeOf(words, address);
      // Zeros are the unused end of an allocation buffer, where objects will start at other addresses.
      if (words[address] !== 0) this.noteCrossings(address, next, card);
      if (next > start && isObjectHeader(words[address])) {
        visit(
          address as Ref,
          Math.max(firstSlot(words, address), start),
          Math.min(endSlot(words, address), end),
        );
      }
      address = next;
    }
  }

  /** The nearest entry at or before a card, or else the start of its run, which may be very long. */
  private parseStart(card: number): Address {
    const { words } = this.site.memory;
    const run = this.site.pages.runOf(card << CARD_SHIFT);
    let known = card;
    while (words[this.crossings + known] === 0 && known << CARD_SHIFT > run) known--;
    return words[this.crossings + known] || run;
  }

  private noteCrossings(start: Address, end: Address, wanted: number): void {
    const { words } = this.site.memory;
    // A large array's entries are written once, not at each of its dirty cards.
    if (words[this.crossings + wanted] === start) return;
    for (let card = (start + CARD_WORDS - 1) >> CARD_SHIFT; card << CARD_SHIFT < end; card++) {
      words[this.crossings + card] = start;
    }
  }
}

/** A card table with a crossing map: the cheapest store, and a search of the table at each minor collection. */
export function cardTable(): Barrier<'cards'> {
  return { name: 'card-table', kind: 'cards', create: (site): RememberedSet => new CardTable(site) };
}
